//! Imports evidence: checks each PDF, has the card sign those that are unsigned, and sends them.

use std::path::Path;

use petschaft_pdf::{Change, Document};
use petschaft_pki::{Certificate, KeyKind};
use petschaft_ra::Evidence;

use super::people::Fit;
use super::{People, Ra};
use crate::batch::Signer;
use crate::path::{Carded, Inspector, Shaping, Task};
use crate::timestamps::Timestamps;
use crate::verify::Verdict;
use crate::{Class, Code, Notice, Problem, Result};
use petschaft_common::Bytes;

/// §3.2.1.
const MIN_RSA_BITS: usize = 3072;

views! {
    /// A line of `ra import`.
    pub struct ImportLine {
        /// In the file; 1 for flags.
        pub line: usize,
        /// `imported`, `refused` or `failed`.
        pub status: String,
        /// The evidence's identifier at Swisscom.
        pub id: Option<String>,
        pub evidence_status: Option<String>,
        #[serde(flatten)]
        pub notice: Notice,
        /// Everything that is wrong with the row.
        pub problems: Vec<Notice>,
    }
}

impl Ra<'_> {
    /// Reports one line for each person. An error that would hit them all ends it.
    pub fn import(&self, people: &People, mut report: impl FnMut(ImportLine)) -> Result<()> {
        let mut inspector = Inspector::new(self.desk, Task::Sign, &Shaping::default(), None)?;
        inspector.visible = None;
        let line = |line: usize, status: &str, problems: &[Problem]| ImportLine {
            line,
            status: status.into(),
            id: None,
            evidence_status: None,
            notice: self.desk.say(&problems[0]),
            problems: self.desk.language.say_all(problems.iter().filter(|problem| problem.class() != Class::Note)),
        };
        let (mut ready, mut any_unsigned) = (Vec::new(), false);
        for row in &people.rows {
            let checked = row
                .fit
                .as_ref()
                .map_err(Clone::clone)
                .and_then(|fit| Ok((fit, load(&inspector, fit).map_err(|problem| vec![problem])?)));
            match checked {
                Ok((fit, loaded)) => {
                    any_unsigned |= !loaded.is_signed;
                    ready.push((row.line, fit));
                }
                Err(problems) => report(line(row.line, "refused", &problems)),
            }
        }
        if ready.is_empty() {
            return Ok(());
        }
        self.account()?;
        let timestamps = self
            .desk
            .settings
            .timestamp
            .url
            .as_ref()
            .filter(|_| any_unsigned)
            .map(|_| Timestamps::new(self.desk))
            .transpose()?;
        let signer = any_unsigned.then(|| self.signer(&inspector)).transpose()?;
        for (number, fit) in ready {
            let sent =
                self.control.check().and_then(|()| self.send(&inspector, fit, signer.as_ref(), timestamps.as_ref()));
            match sent {
                Ok(stored) => {
                    let [id, evidence_status] =
                        ["id", "evidenceStatus"].map(|member| stored[member].as_str().map(str::to_owned));
                    report(ImportLine { id, evidence_status, ..line(number, "imported", &[Code::RaImported.into()]) });
                }
                Err(problem) if problem.class() == Class::Stop => return Err(problem),
                Err(problem) => report(line(number, "failed", &[problem])),
            }
        }
        Ok(())
    }

    fn signer<'s>(&'s self, inspector: &'s Inspector) -> Result<Signer<'s>> {
        let choice = self.desk.choose_card()?;
        require_strong_key(choice.certificate())?;
        let signer = Signer::new(inspector, self.operator, self.control, choice, &mut Vec::new())?;
        signer.unlock().map(|()| signer)
    }

    fn send(
        &self,
        inspector: &Inspector,
        fit: &Fit,
        signer: Option<&Signer>,
        timestamps: Option<&Timestamps>,
    ) -> Result<serde_json::Value> {
        let Loaded { mut pdf, is_signed, terms } = load(inspector, fit)?;
        if !is_signed {
            let carded = Carded::sign(pdf, inspector, signer.ok_or(Code::InputChanged)?)?;
            let filling = timestamps
                .map_or_else(|| carded.untimed(), |timestamps| carded.timestamped(timestamps, self.control))?;
            pdf = carded.embed(&filling).bytes;
        }
        self.call(Some(self.account()?), |client| {
            client.import(&Evidence { person: &fit.person, signed_pdf: &pdf, terms: &terms })
        })
    }
}

struct Loaded {
    pdf: Bytes,
    is_signed: bool,
    terms: Vec<(petschaft_ra::Jurisdiction, Vec<u8>)>,
}

fn load(inspector: &Inspector, fit: &Fit) -> Result<Loaded> {
    let pdf = Bytes::read(&fit.pdf)?;
    let document = Document::parse(&pdf)?;
    let last = inspector.verifier.examine_last(&pdf, &document, &document.signatures()?, &[]);
    if let Some(last) = &last {
        last.findings
            .first(Verdict::Invalid)
            .or(last.findings.problems().next().filter(|_| !last.intact))
            .cloned()
            .map_or(Ok(()), Err)?;
        if last.later.iter().any(|change| *change >= Change::Form) {
            return Err(Code::ChangedAfterSignature.into());
        }
        require_strong_key(last.signer.as_ref().ok_or(Code::SignatureNoCertificate)?)?;
    } else {
        document.open_to_signing()?;
    }
    let read_terms = |path: &Path| {
        Bytes::read(path).and_then(|bytes| Ok(Document::parse(&bytes).map(drop).map(|()| bytes.into_vec())?))
    };
    let terms =
        fit.terms.iter().map(|(jurisdiction, path)| Ok((*jurisdiction, read_terms(path)?))).collect::<Result<_>>()?;
    Ok(Loaded { is_signed: last.is_some(), pdf, terms })
}

pub(super) fn require_strong_key(certificate: &Certificate) -> Result<()> {
    match certificate.key().kind() {
        KeyKind::Rsa { bits } if *bits >= MIN_RSA_BITS => Ok(()),
        _ => Err(Code::RaKeyTooWeak.detail(crate::cards::key_name(certificate))),
    }
}
