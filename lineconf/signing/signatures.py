"""What each signature in a PDF shows. Nothing is fetched, and only the named certificates are trusted."""

import datetime
from dataclasses import dataclass
from typing import Any

from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from lineconf.signing.certificates import SIGNING_USES, holder
from lineconf.signing.document import MemoFile, reading


@dataclass(frozen=True)
class Signature:
    role: str
    name: str
    issuer: str
    time: datetime.datetime | None
    timestamp: str  # none, trusted or untrusted
    intact: bool
    unchanged: bool  # nothing but signatures was added after it
    trusted: bool
    accepted: bool  # pyHanko's own bottom line

    @property
    def holds(self) -> bool:
        return self.accepted and self.intact and self.unchanged and self.trusted


def examine_signatures(memo: MemoFile, roots: list[Any]) -> list[Signature]:
    with reading(memo.path):
        embedded = memo.reader.embedded_regular_signatures
        return [_examine(signature, roots, is_last=signature is embedded[-1]) for signature in embedded]


def _examine(signature: Any, roots: list[Any], is_last: bool) -> Signature:
    certificate = signature.signer_cert
    uses = KeyUsageConstraints(key_usage=SIGNING_USES if certificate.key_usage_value else set())

    def status_at(moment: datetime.datetime | None) -> Any:
        context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
        return validate_pdf_signature(signature, context, context, key_usage_settings=uses)

    # A memo outlives its certificates, so each is judged as of the signing: the timestamp's time if there is one.
    time = signature.self_reported_timestamp
    status = status_at(time)
    stamp = status.timestamp_validity
    if stamp and stamp.timestamp != time:
        time = stamp.timestamp
        status = status_at(time)
        stamp = status.timestamp_validity
    level = status.modification_level
    if is_last:  # filling a field means a further signature, so after the last only validation data may come
        unchanged = status.coverage == SignatureCoverageLevel.ENTIRE_FILE or level == ModificationLevel.LTA_UPDATES
    else:
        unchanged = level is not None and level <= ModificationLevel.FORM_FILLING
    return Signature(
        str(signature.field_name),
        holder(certificate.subject),
        holder(certificate.issuer),
        time,
        "none" if stamp is None else "trusted" if stamp.intact and stamp.valid and stamp.trusted else "untrusted",
        bool(status.intact and status.valid),
        bool(unchanged and status.docmdp_ok is not False),
        bool(status.trusted),
        bool(status.bottom_line),
    )
