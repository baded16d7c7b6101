"""pyHanko as an outside judge, an outside signer, and an outside client of UPReg.

Reads one JSON request from standard input, and prints one JSON answer. It talks to loopback only.
"""

from __future__ import annotations

import asyncio
import base64
import hashlib
import io
import json
import logging
import os
import socket
import sys
from datetime import timedelta
from pathlib import Path
from typing import Any

import aiohttp
import jsonschema
import requests
from asn1crypto import cms, keys, x509
from PIL import Image
from pyhanko.config.pkcs11 import TokenCriteria
from pyhanko.pdf_utils.images import PdfImage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, pkcs11, signers, timestamps, validation
from pyhanko.sign.signers import csc_signer
from pyhanko.sign.signers.pdf_signer import PdfTBSDocument
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.registry import SimpleCertificateStore

Json = dict[str, Any]
system_lookup = socket.getaddrinfo


def loopback_lookup(host: Any, *rest: Any, **options: Any) -> Any:
    if not (str(host).endswith(".test") or host in ("localhost", "127.0.0.1")):
        raise socket.gaierror(f"{host} is not on this machine")
    return system_lookup("127.0.0.1", *rest, **options)


def certificate(text: str) -> x509.Certificate:
    return x509.Certificate.load(base64.b64decode(text))


def trust(request: Json) -> ValidationContext:
    """With a root, revocation is checked in full; without one, nothing is fetched."""
    if "root" not in request:
        return ValidationContext(trust_roots=[], allow_fetching=False)
    # A context fixes its "now" when it is made, and by default rejects an OCSP answer from over a second later.
    return ValidationContext(
        trust_roots=[certificate(request["root"])],
        allow_fetching=True,
        revocation_mode="require",
        time_tolerance=timedelta(minutes=5),
    )


def validate(request: Json) -> list[list[Json]]:
    context = trust(request)

    def judge(embedded: Any) -> Json:
        status: Any
        try:
            if embedded.sig_object_type == "/DocTimeStamp":
                status = validation.validate_pdf_timestamp(embedded, context)
            else:
                status = validation.validate_pdf_signature(embedded, context, context)
        except (ValueError, NotImplementedError) as error:
            return {"intact": False, "valid": False, "error": str(error)}
        stamp = getattr(status, "timestamp_validity", None)
        return {
            "intact": status.intact and status.valid,
            "valid": bool(getattr(status, "bottom_line", status.trusted)),
            "timestamped": stamp is not None and stamp.intact and stamp.valid and stamp.trusted,
            "coverage": status.coverage.name,
            "changes": status.modification_level and status.modification_level.name,
        }

    def signatures(path: str) -> list[Json]:
        data = Path(path).read_bytes()
        # pyHanko cannot open a file with bytes before its header, signed or not.
        if not data.startswith(b"%PDF-"):
            return []
        return [judge(one) for one in PdfFileReader(io.BytesIO(data), strict=request["strict"]).embedded_signatures]

    return [signatures(path) for path in request["files"]]


def judge_cases(request: Json) -> list[bool]:
    """Takes pairs of a file and its anchors. Says for each whether all its signatures are valid today."""

    def is_valid(path: str, anchors: list[str]) -> bool:
        reader = PdfFileReader(io.BytesIO(Path(path).read_bytes()))
        options: Json = {"trust_roots": [certificate(text) for text in anchors], "allow_fetching": True}
        options |= {"revocation_mode": "hard-fail", "time_tolerance": timedelta(minutes=5)}
        if "/DSS" in reader.root:
            context = validation.DocumentSecurityStore.read_dss(reader).as_validation_context(options)
        else:
            context = ValidationContext(**options)
        signatures = reader.embedded_regular_signatures
        return all(validation.validate_pdf_signature(one, context, context).bottom_line for one in signatures)

    def judged(path: str, anchors: list[str]) -> bool:
        try:
            return is_valid(path, anchors)
        except (ValueError, PdfError):
            return False

    return [judged(path, anchors) for path, anchors in request["cases"]]


def software_signer(request: Json) -> signers.Signer:
    chain = [certificate(text) for text in request["chain"]]
    key = keys.PrivateKeyInfo.load(base64.b64decode(request["key"]))
    store = SimpleCertificateStore.from_certs(chain)
    return signers.SimpleSigner(chain[0], key, store, prefer_pss=request.get("pss", False))


def sign_bytes(data: bytes, signer: signers.Signer, request: Json) -> bytes:
    long_term = request.get("dss", False)
    name = request.get("field", "Notary")
    metadata = signers.PdfSignatureMetadata(
        field_name=name,
        md_algorithm=request.get("hash", "sha256"),
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=request.get("reason"),
        embed_validation_info=long_term,
        use_pades_lta=request.get("archive", False),
        validation_context=trust(request) if long_term else None,
        certify=request.get("certify", False),
        docmdp_permissions=fields.MDPPerm.NO_CHANGES if request.get("certify") else fields.MDPPerm.FILL_FORMS,
    )
    lock = fields.SigFieldSpec(
        name,
        box=(9, 9, 10, 10),
        doc_mdp_update_value=None if request.get("lock") == "fields" else fields.MDPPerm.NO_CHANGES,
        field_mdp_spec=fields.FieldMDPSpec(fields.FieldMDPAction.ALL),
    )
    if "timestamper" not in request:
        request["timestamper"] = timestamps.HTTPTimeStamper(request["tsa"]) if request.get("tsa") else None
    # An empty appearance keeps a PDF/A-1 file conforming.
    plain = fields.SigFieldSpec(name, box=(9, 9, 10, 10) if request.get("appearance", True) else None)
    field = lock if request.get("lock") else plain
    style = StaticStampStyle(border_width=0)
    pdf_signer = signers.PdfSigner(
        metadata, signer, timestamper=request["timestamper"], new_field_spec=field, stamp_style=style
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    if writer.prev.encrypted:
        writer.encrypt("")
    output = pdf_signer.sign_pdf(writer, bytes_reserved=None)
    return bytes(output.getvalue())


def sign(request: Json) -> None:
    signer = software_signer(request)
    for source, target in request["files"]:
        Path(target).write_bytes(sign_bytes(Path(source).read_bytes(), signer, request))


class Upreg:
    """A second client of Annex 3, which shares nothing with Petschaft's."""

    def __init__(self, request: Json) -> None:
        self.session = requests.Session()
        self.session.trust_env = False
        self.session.verify = request["tls_root"]
        self.session.headers["Accept"] = "application/json"
        self.url = request["upreg"]

    def post(self, method: str, **options: Any) -> Any:
        response = self.session.post(f"{self.url}/zulab/{method}", timeout=60, **options)
        response.raise_for_status()
        return response.json() if response.content else None

    def authorise(self, count: int, signer: signers.Signer) -> list[str]:
        """The claim is written in canonical form, so that it can be hashed as it stands."""
        pairs = self.post("startTransactions", json={"count": count})
        tokens = "".join(f"<authToken>{pair['auth-token']}</authToken>" for pair in pairs)
        head = '<claim xmlns="http://www.upreg.ch/claim/1"><domain>upreg</domain><canton>BE</canton>'
        head += f"<authTokens>{tokens}</authTokens>"
        digest = base64.b64encode(hashlib.sha256(f"{head}</claim>".encode()).digest()).decode()
        space = "http://www.w3.org/2000/09/xmldsig#"

        def method(name: str, uri: str) -> str:
            return f'<{name} Algorithm="{uri}"></{name}>'

        info = (
            f'<SignedInfo xmlns="{space}">'
            + method("CanonicalizationMethod", "http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments")
            + method("SignatureMethod", "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256")
            + f'<Reference URI=""><Transforms>{method("Transform", space + "enveloped-signature")}</Transforms>'
            + method("DigestMethod", "http://www.w3.org/2001/04/xmlenc#sha256")
            + f"<DigestValue>{digest}</DigestValue></Reference></SignedInfo>"
        )
        value = base64.b64encode(asyncio.run(signer.async_sign_raw(info.encode(), "sha256"))).decode()
        assert signer.signing_cert is not None
        own = base64.b64encode(signer.signing_cert.dump()).decode()
        claim = (
            f'{head}<Signature xmlns="{space}">{info}<SignatureValue>{value}</SignatureValue>'
            f"<KeyInfo><X509Data><X509Certificate>{own}</X509Certificate></X509Data></KeyInfo></Signature></claim>"
        )
        self.post("claim", data=claim.encode(), headers={"Content-Type": "application/xml"})
        return [pair["zb-token"] for pair in pairs]

    def seal(self, signed: bytes, token: str) -> bytes:
        embedded = PdfFileReader(io.BytesIO(signed)).embedded_signatures
        notary = embedded[-1]
        signature = base64.b64encode(cms.ContentInfo.load(notary.pkcs7_content).dump()).decode()
        body = {"zb-token": token, "pkcs7": signature, "hash": hashed(notary.compute_digest())}
        answer = self.post("rt1-generate", json=body | {"revision": len(embedded)})

        image = Image.open(io.BytesIO(base64.b64decode(answer["image"])))
        left, top = answer["layout"]["left-pos"], answer["layout"]["top-pos"]
        box = (left, top - image.height * 72 // 300, left + image.width * 72 // 300, top)
        pdf_signer = signers.PdfSigner(
            signers.PdfSignatureMetadata("RegSig", md_algorithm="sha256", reason=answer["signature-reason"]),
            signers.ExternalSigner(None, None, signature_value=256),
            stamp_style=StaticStampStyle(background=PdfImage(image), border_width=0),
            new_field_spec=fields.SigFieldSpec("RegSig", on_page=-1, box=box),
        )
        writer = IncrementalPdfFileWriter(io.BytesIO(signed))
        prepared, _, output = asyncio.run(pdf_signer.async_digest_doc_for_signing(writer, bytes_reserved=32768))
        body = {"zb-token": token, "hash": hashed(prepared.document_digest)}
        text = self.post("rt2-sign", json=body | {"revision": len(embedded) + 1})["pkcs7"]
        seal = base64.b64decode("".join(line for line in text.splitlines() if "-----" not in line))
        asyncio.run(PdfTBSDocument.async_finish_signing(output, prepared, seal))
        output.seek(0)
        return bytes(output.read())


def hashed(digest: bytes) -> Json:
    return {"value": digest.hex(), "algorithm": "SHA-256"}


def seal_with(signer: signers.Signer, request: Json) -> None:
    upreg, files = Upreg(request), request["files"]
    for start in range(0, len(files), 100):
        session = files[start : start + 100]
        for (source, target), token in zip(session, upreg.authorise(len(session), signer), strict=True):
            sealed = upreg.seal(sign_bytes(Path(source).read_bytes(), signer, request), token)
            with open(target, "wb") as output:
                output.write(sealed)
                output.flush()
                os.fsync(output.fileno())


def seal(request: Json) -> None:
    if "module" not in request:
        return seal_with(software_signer(request), request)
    token = TokenCriteria(label=request["token"])
    with pkcs11.open_pkcs11_session(request["module"], token_criteria=token, user_pin=request["pin"]) as card:
        chain = [certificate(text) for text in request["chain"]]
        return seal_with(pkcs11.PKCS11Signer(card, request["label"], ca_chain=chain), request)


class Approver(csc_signer.CSCAuthorizationManager):
    """Asks the service for an approval of just these hashes."""

    session: aiohttp.ClientSession

    async def authorize_signature(self, hash_b64s: list[str]) -> csc_signer.CSCAuthorizationInfo:
        body = self.format_csc_auth_request(hash_b64s=hash_b64s, description="pyHanko")
        url = self.csc_session_info.endpoint_url("credentials/authorize")
        async with self.session.post(url, json=body, headers=self.auth_headers, raise_for_status=True) as answer:
            return self.parse_csc_auth_response(await answer.json())


def sign_remotely(request: Json) -> None:
    """Signs each file with its credential, as a client of a CSC service."""

    async def sign_one(credential: str, source: str, target: str) -> None:
        service = csc_signer.CSCServiceSessionInfo(request["url"], credential, oauth_token=request["token"])
        async with aiohttp.ClientSession() as session:
            approver = Approver(service, await csc_signer.fetch_certs_in_csc_credential(session, service))
            approver.session = session
            signer = csc_signer.CSCSigner(session, approver, prefer_pss=credential == "pss", est_raw_signature_size=512)
            metadata = signers.PdfSignatureMetadata(field_name="Notary", md_algorithm="sha256")
            writer = IncrementalPdfFileWriter(io.BytesIO(Path(source).read_bytes()))
            Path(target).write_bytes((await signers.async_sign_pdf(writer, metadata, signer)).getvalue())

    for credential, source, target in request["files"]:
        asyncio.run(sign_one(credential, source, target))


def check_schema(request: Json) -> list[str]:
    validator = jsonschema.Draft202012Validator(request["schema"])
    return [error.message for value in request["values"] for error in validator.iter_errors(value)]


def main() -> None:
    logging.disable(logging.CRITICAL)
    socket.getaddrinfo = loopback_lookup
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]
    commands = {"validate": validate, "cases": judge_cases, "sign": sign, "seal": seal, "schema": check_schema}
    commands["csc"] = sign_remotely
    json.dump(commands[sys.argv[1]](json.load(sys.stdin)), sys.stdout)


if __name__ == "__main__":
    main()
