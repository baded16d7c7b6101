//! What an evidence says of its person. The form of §3.2.3 is all that is known of it.

use serde_json::Value;

/// From worst to best.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Absent,
    /// Kept for the record, and of no use for signing.
    Archived,
    /// The person has yet to accept the terms.
    Waiting,
    /// Good for advanced signatures at most.
    Reduced,
    /// The answer does not tell, in any way that we know.
    Unclear,
    Registered,
}

/// The assurance level of a qualified signature.
const QUALIFIED: u64 = 4;

impl Standing {
    /// Of an evidence, or of the best in a list of them.
    pub fn of(answer: &Value) -> Self {
        if let Some(evidences) = answer.as_array() {
            return evidences.iter().map(Self::of).max().unwrap_or(Self::Absent);
        }
        let status = answer["evidenceStatus"].as_str().map(str::to_ascii_lowercase);
        match status.as_deref() {
            Some(status) if status.starts_with("waiting") => Self::Waiting,
            Some("archived") => Self::Archived,
            Some("confirmedandsigned") if is_reduced(answer) => Self::Reduced,
            Some("confirmedandsigned") => Self::Registered,
            _ => Self::Unclear,
        }
    }
}

/// The jurisdictions in which an evidence is below `level`, or below a qualified signature's, each with its level.
pub fn shortfalls(evidence: &Value, level: Option<u64>) -> Vec<(String, u64)> {
    levels(evidence).filter(|(_, found)| *found < level.unwrap_or(QUALIFIED)).collect()
}

/// By Swiss law. An evidence that names only other jurisdictions is no good here.
fn is_reduced(evidence: &Value) -> bool {
    let is_enough = |(name, level): (String, u64)| name.eq_ignore_ascii_case("zertes") && level >= QUALIFIED;
    evidence["jurisdictions"].is_array() && !levels(evidence).any(is_enough)
}

fn levels(evidence: &Value) -> impl Iterator<Item = (String, u64)> {
    let number = |value: &Value| value.as_u64().or_else(|| value.as_str()?.parse().ok());
    evidence["jurisdictions"].as_array().into_iter().flatten().filter_map(move |one| {
        let level = number(&one["currentAssuranceLevel"]).or_else(|| number(&one["initialAssuranceLevel"]))?;
        Some((one["jurisdiction"].as_str().unwrap_or_default().to_owned(), level))
    })
}
