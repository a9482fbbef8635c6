"""From results to one outline, and from that to PDF, HTML and XLSX. No physics."""
