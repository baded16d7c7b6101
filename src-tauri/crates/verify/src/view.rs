//! A verification as the user sees it.

use petschaft_common::messages::{iso_time, swiss_time};
use petschaft_common::{Code, Language, Notice, Problem, Result, views};
use petschaft_pdf::{Change, Coverage};

use crate::{Examined, Findings, Step, Verdict, Verification};

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "kebab-case")]
    pub enum Kind { Signature, Seal, CantonalSeal, Timestamp }

    #[derive(Copy, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "kebab-case")]
    pub enum RevocationState { NotOffered, Good, Unknown, Revoked }

    /// A line of `verify`.
    pub struct VerifyLine {
        pub input: String,
        /// Of the file; null if it could not be read as a PDF.
        pub sha256: Option<String>,
        pub verdict: Verdict,
        /// True for a valid sealed deed.
        pub deed: bool,
        /// Of the finding that decides the verdict.
        pub code: String,
        /// The result in a plain sentence, then its reason or its remarks.
        pub message: String,
        /// What must not be missed although the verdict is `valid`, such as a party's signature that is not.
        pub remarks: Vec<Notice>,
        /// The rules of Art. 17; none for a file without a seal.
        pub rules: Vec<RuleView>,
        pub confirmation: Option<ConfirmationView>,
        /// Oldest first.
        pub signatures: Vec<SignatureView>,
    }

    pub struct RuleView {
        pub rule: String,
        pub title: String,
        pub verdict: Verdict,
        pub problems: Vec<Notice>,
    }

    /// What UPReg confirmed, from the seal's reason.
    pub struct ConfirmationView {
        pub transaction: String,
        /// One sentence for each of the notary's functions.
        pub functions: Vec<String>,
        pub cantons: Vec<String>,
    }

    pub struct StepView {
        pub step: Step,
        /// Null if an earlier step has ended the validation.
        pub verdict: Option<Verdict>,
    }

    pub struct SignatureView {
        pub field: String,
        pub kind: Kind,
        /// The signed bytes are unchanged, and the certificate's key signed them.
        pub intact: bool,
        /// The certificate has a sound chain to a trust anchor, and was neither expired nor revoked.
        pub trusted: bool,
        /// The certificate's common name.
        pub signer: Option<String>,
        /// Of the timestamp, in RFC 3339.
        pub time: Option<String>,
        /// Whether that timestamp is believed.
        pub time_proven: bool,
        /// Its own, also within a deed.
        pub verdict: Verdict,
        pub steps: Vec<StepView>,
        pub format: String,
        pub algorithm: Option<String>,
        pub weak: bool,
        /// Null if only the trusted list could tell, and it is not in use.
        pub qualified: Option<bool>,
        pub revocation: RevocationState,
        /// The holders of the certificates, from the signer up.
        pub chain: Vec<String>,
        /// The revision that it covers whole, from 1; null if it covers none whole.
        pub revision: Option<usize>,
        /// The length of the file when it was signed.
        pub signed_bytes: usize,
        /// The kinds of change since.
        pub later_changes: Vec<String>,
        /// All of the above in words, as pairs of a label and a text.
        pub details: Vec<(String, String)>,
        pub problems: Vec<Notice>,
    }
}

impl Verdict {
    pub fn word(self, language: Language) -> String {
        language.word(["verdict-valid", "verdict-indeterminate", "verdict-invalid"][self as usize])
    }
}

impl Kind {
    pub fn word(self, language: Language) -> String {
        language.word(["kind-signature", "kind-seal", "kind-cantonal-seal", "kind-timestamp"][self as usize])
    }
}

impl VerifyLine {
    pub(crate) fn new(input: String, verification: &Result<Verification>, language: Language) -> Self {
        let unreadable = |problem: &Problem| Findings::of(Verdict::Indeterminate, problem.clone());
        let findings = verification.as_ref().map_or_else(unreadable, Verification::findings);
        let signatures = verification.as_ref().map_or(&[][..], |verification| &verification.signatures);
        let deed = verification.as_ref().ok().and_then(|verification| verification.deed.as_ref());
        let verdict = findings.verdict();
        let notary = deed.and_then(|deed| signatures[deed.notary?].signer.as_ref()).map(|signer| signer.holder());
        let valid = verification.as_ref().ok().filter(|_| verdict == Verdict::Valid);
        let remarks = language.say_all(&valid.map(Verification::remarks).unwrap_or_default());
        let Notice { code, mut message, .. } = match (findings.cause(), notary) {
            (Some(cause), _) => {
                let key = if verdict == Verdict::Invalid { "summary-invalid" } else { "summary-indeterminate" };
                Notice {
                    quiet: None,
                    message: language.text(key, &[("cause", for_a_verifier(cause, language).into())]),
                    ..language.say(cause)
                }
            }
            (_, Some(notary)) => language.say(&Code::ValidDeed.with("name", notary)),
            _ => language.say(&Code::ValidSignatures.with("count", valid.map_or(0, |valid| valid.by_people().count()))),
        };
        for remark in &remarks {
            message += &format!(" {}", remark.message);
        }
        let rule = |(key, findings): &(&str, Findings)| RuleView {
            rule: key.trim_start_matches("rule-").to_owned(),
            title: language.word(key),
            verdict: findings.verdict(),
            problems: language.say_all(findings.problems()),
        };
        let confirmation = deed.and_then(|deed| deed.reason.as_ref()).map(|reason| {
            let function = |office: &petschaft_upreg::Office| {
                let facts = [
                    ("function", &office.description),
                    ("canton", &office.canton),
                    ("domain", &office.domain),
                    ("organisation", &office.organisation),
                ];
                language.text("confirmed-function", &facts.map(|(name, text)| (name, text.into())))
            };
            ConfirmationView {
                transaction: reason.transaction.clone(),
                functions: reason.offices.iter().map(function).collect(),
                cantons: reason.offices.iter().map(|office| office.canton.clone()).collect(),
            }
        });
        Self {
            input,
            sha256: verification.as_ref().ok().map(|verification| hex::encode(verification.sha256)),
            verdict,
            deed: deed.is_some() && verdict == Verdict::Valid,
            code,
            message,
            remarks,
            rules: deed.iter().flat_map(|deed| &deed.rules).map(rule).collect(),
            confirmation,
            signatures: signatures.iter().map(|examined| SignatureView::new(examined, language)).collect(),
        }
    }
}

impl SignatureView {
    fn new(examined: &Examined, language: Language) -> Self {
        let (signature, standing) = (&examined.signature, examined.standing.as_ref());
        let (findings, claimed) = (examined.findings(), examined.stamp.as_ref().map(|stamp| stamp.time));
        let mut later_changes: Vec<String> =
            examined.later.kinds.iter().map(|change| change_name(*change).into()).collect();
        later_changes.dedup();
        let mut view = Self {
            field: signature.field.clone(),
            kind: examined.kind,
            intact: examined.is_intact(),
            trusted: examined.is_trusted(),
            signer: examined.signer.as_ref().map(|signer| signer.holder()),
            time: examined.proven.or(claimed).map(iso_time),
            time_proven: examined.proven.is_some(),
            verdict: findings.verdict(),
            steps: Step::ALL.map(|step| StepView { step, verdict: examined.steps.verdict(step) }).into(),
            format: signature.sub_filter.clone(),
            algorithm: examined.scheme.map(|scheme| scheme.name()),
            weak: findings.problems().any(|problem| problem.code == Code::WeakAlgorithm),
            qualified: standing.and_then(|standing| standing.qualified),
            revocation: standing.map_or(RevocationState::Unknown, |standing| standing.revocation),
            chain: standing.iter().flat_map(|standing| standing.chain.certificates()).map(|one| one.holder()).collect(),
            revision: if let Coverage::Revision(index) = signature.coverage { Some(index + 1) } else { None },
            signed_bytes: signature.signed_length(),
            later_changes,
            details: Vec::new(),
            problems: language.say_all(findings.problems()),
        };
        let answer = |value: Option<bool>| {
            language.word(value.map_or("word-unknown", |value| if value { "word-yes" } else { "word-no" }))
        };
        let or_none = |text: String| if text.is_empty() { language.word("word-none") } else { text };
        let changes: Vec<String> =
            view.later_changes.iter().map(|name| language.word(&format!("change-{name}"))).collect();
        let revocation =
            ["status-not-offered", "status-not-revoked", "word-unknown", "status-revoked"][view.revocation as usize];
        let unproven = claimed.map(|time| language.text("time-unproven", &[("time", time.into())]));
        let details = [
            ("detail-intact", answer(Some(view.intact))),
            (
                "detail-covers",
                view.revision.map_or_else(
                    || language.word("covers-part"),
                    |number| language.text("covers-revision", &[("number", number.into())]),
                ),
            ),
            ("detail-later", or_none(changes.join(", "))),
            ("detail-time", or_none(examined.proven.map(swiss_time).or(unproven).unwrap_or_default())),
            ("detail-chain", or_none(view.chain.join(" ← "))),
            ("detail-trusted", answer(Some(view.trusted))),
            ("detail-revocation", language.word(revocation)),
            ("detail-qualified", answer(view.qualified)),
            ("detail-algorithm", format!("{}, {}", view.algorithm.as_deref().unwrap_or("?"), view.format)),
        ];
        view.details = details.into_iter().map(|(key, text)| (language.word(key), text)).collect();
        view
    }
}

/// The advice for a file that is to be signed, such as to save it anew, would destroy the signatures of this one.
fn for_a_verifier(cause: &Problem, language: Language) -> String {
    let key = match cause.code {
        Code::PdfEncrypted => "unverifiable-encrypted",
        Code::PdfEmpty | Code::PdfBrokenXref | Code::PdfDamaged => "unverifiable-damaged",
        Code::NotPdf | Code::OfficeDocument => "unverifiable-format",
        Code::PdfLimit => "unverifiable-limit",
        _ => return language.say(cause).message,
    };
    language.text(key, cause.facts())
}

fn change_name(change: Change) -> &'static str {
    match change {
        Change::Signature => "signature",
        Change::Timestamp => "timestamp",
        Change::ValidationData => "validation-data",
        Change::Metadata => "metadata",
        Change::EmptyField | Change::FormEntry | Change::FormDesign => "form",
        Change::Annotation => "annotation",
        Change::Content => "content",
    }
}
