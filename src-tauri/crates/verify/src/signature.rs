//! Examines one signature or document timestamp: integrity, coverage, time and signer, each apart.

use std::collections::BTreeSet;

use jiff::Timestamp;
use petschaft_pdf::{Change, Coverage, Signature};
use petschaft_pki::cms::SignedData;
use petschaft_pki::timestamp::Token;
use petschaft_pki::{Certificate, Error, Hash, KeyKind, Scheme};

use crate::trust::Role;
use crate::{Evidence, Findings, Kind, Standing, Verdict, Verifier};
use petschaft_common::Bytes;
use petschaft_common::{Code, Problem};

#[derive(Debug, Clone)]
pub struct Examined {
    pub signature: Signature,
    pub kind: Kind,
    /// The signed bytes are unchanged, and the certificate's key signed them.
    pub intact: bool,
    pub signer: Option<Certificate>,
    pub scheme: Option<Scheme>,
    pub weak: bool,
    /// Of an intact timestamp on or over the signature.
    pub time: Option<Timestamp>,
    pub standing: Option<Standing>,
    /// Of the authority that timestamped the signature itself.
    pub timestamper: Option<Standing>,
    /// What changed up to the next signature.
    pub next_step: BTreeSet<Change>,
    /// What changed up to the end of the file.
    pub later: BTreeSet<Change>,
    pub findings: Findings,
}

const MIN_RSA_BITS: usize = 2048;

impl Verifier {
    /// `proven` is the time of a later, valid document timestamp.
    pub(crate) fn examine(
        &self,
        bytes: &Bytes,
        signature: Signature,
        known: &Evidence,
        proven: Option<Timestamp>,
    ) -> Examined {
        let mut examined = Examined {
            kind: if signature.is_timestamp() { Kind::Timestamp } else { Kind::Signature },
            signature: signature.clone(),
            intact: false,
            signer: None,
            scheme: None,
            weak: false,
            time: None,
            standing: None,
            timestamper: None,
            next_step: BTreeSet::new(),
            later: BTreeSet::new(),
            findings: Findings::default(),
        };
        let outcome = match signature.sub_filter.as_str() {
            _ if signature.ranges.is_empty() => Err(Error::Malformed("ByteRange")),
            "ETSI.RFC3161" => self.document_timestamp(bytes, &signature, known, &mut examined),
            "ETSI.CAdES.detached" | "adbe.pkcs7.detached" | "adbe.pkcs7.sha1" => {
                self.cms(bytes, &signature, known, proven, &mut examined)
            }
            other => Err(Error::Unsupported(format!("SubFilter {other}"))),
        };
        if let Err(error) = outcome {
            let (verdict, problem) = finding(error);
            examined.findings.add(verdict, problem);
        }
        if signature.coverage == Coverage::Partial {
            examined.findings.add(Verdict::Invalid, Code::SignatureCoverage);
        }
        examined
    }

    fn cms(
        &self,
        bytes: &Bytes,
        signature: &Signature,
        known: &Evidence,
        proven: Option<Timestamp>,
        examined: &mut Examined,
    ) -> Result<(), Error> {
        let signed = SignedData::parse(&signature.contents)?;
        let signer = examined.signer.insert(signed.signer(&known.certificates)?).clone();
        examined.scheme = Some(signed.scheme()?);
        // `adbe.pkcs7.sha1` signs the file's SHA-1, which it encloses (ISO 32000-1 §12.8.3.3).
        if signature.sub_filter == "adbe.pkcs7.sha1" {
            let enclosed = bytes.digest(Hash::Sha1, &signature.ranges);
            signed.content.as_ref().filter(|content| **content == enclosed).ok_or(Error::DigestMismatch)?;
            signed.verify(&signer, &signed.hash()?.of(&enclosed))?;
            examined.note_strength(Hash::Sha1, &signer);
        } else {
            signed.verify(&signer, &bytes.digest(signed.hash()?, &signature.ranges))?;
        }
        examined.intact = true;
        examined.note_strength(signed.hash()?, &signer);
        examined.note_strength(signed.scheme()?.hash(), &signer);

        if let Some(token) = signed.timestamp_token() {
            let covers = |token: &Token| token.covers(&signed.signature);
            match Token::parse(token).and_then(|token| self.timestamp(&token, covers(&token), known, examined)) {
                Ok(standing) => examined.timestamper = Some(standing),
                Err(error) => examined.findings.add(finding(error.clone()).0, Code::TimestampBroken.detail(error)),
            }
        }
        examined.time = examined.time.or(proven);
        if examined.time.is_none() {
            examined.findings.add(Verdict::Valid, Code::NoTimestamp);
        }
        let standing = self.standing(
            &signer,
            Role::Signer,
            known,
            examined.time.unwrap_or_else(Timestamp::now),
            examined.time.is_some(),
        );
        examined.findings.0.extend(standing.findings.0.iter().cloned());
        examined.standing = Some(standing);
        Ok(())
    }

    fn document_timestamp(
        &self,
        bytes: &Bytes,
        signature: &Signature,
        known: &Evidence,
        examined: &mut Examined,
    ) -> Result<(), Error> {
        let token = Token::parse(&signature.contents)?;
        examined.signer = token.signed.signer(&known.certificates).ok();
        examined.scheme = token.signed.scheme().ok();
        let covers = token.imprint == bytes.digest(token.hash, &signature.ranges);
        examined.standing = Some(self.timestamp(&token, covers, known, examined)?);
        examined.intact = true;
        Ok(())
    }

    /// Takes over a token's time, and what speaks against its authority.
    fn timestamp(
        &self,
        token: &Token,
        covers: bool,
        known: &Evidence,
        examined: &mut Examined,
    ) -> Result<Standing, Error> {
        if !covers {
            return Err(Error::DigestMismatch);
        }
        let mut known = known.clone();
        known.certificates.extend(token.signed.certificates.iter().cloned());
        let authority = token.verify(&known.certificates)?;
        examined.time = Some(token.time);
        examined.note_strength(token.hash, &authority);
        examined.note_strength(token.signed.hash()?, &authority);
        let standing = self.standing(&authority, Role::Timestamper, &known, token.time, true);
        examined.findings.0.extend(standing.findings.0.iter().cloned());
        Ok(standing)
    }
}

impl Examined {
    pub fn is_trusted(&self) -> bool {
        let is_sound = |standing: &Standing| standing.chain.anchored && standing.findings.verdict() != Verdict::Invalid;
        self.standing.as_ref().is_some_and(is_sound)
    }

    pub fn evidence(&self) -> impl Iterator<Item = &Evidence> {
        self.standing.iter().chain(&self.timestamper).map(|standing| &standing.evidence)
    }

    fn note_strength(&mut self, hash: Hash, signer: &Certificate) {
        let weakness = match signer.key().kind() {
            _ if hash == Hash::Sha1 => "SHA-1".to_owned(),
            KeyKind::Rsa { bits } if *bits < MIN_RSA_BITS - 8 => format!("RSA {bits}"),
            _ => return,
        };
        self.weak = true;
        self.findings.add(Verdict::Indeterminate, Code::WeakAlgorithm.detail(weakness));
    }
}

fn finding(error: Error) -> (Verdict, Problem) {
    match error {
        Error::Unsupported(_) => (Verdict::Indeterminate, Code::SignatureUnsupported.detail(error)),
        Error::NoCertificate => (Verdict::Indeterminate, Code::SignatureNoCertificate.into()),
        Error::DigestMismatch => (Verdict::Invalid, Code::SignatureAltered.into()),
        _ => (Verdict::Invalid, Code::SignatureBroken.detail(error)),
    }
}
