//! The claim (Annex 3 §11.1): the notary's signed request for a session's transactions.

use petschaft_pki::xml::escape;
use petschaft_pki::{Certificate, xmldsig};

use crate::client::Transaction;

/// Where the notary is registered.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Function {
    pub canton: String,
    pub domain: String,
}

/// What the schema allows: the cantons, `CH` for the Confederation, and `TS` for tests.
pub const CANTONS: [&str; 28] = [
    "ZH", "BE", "LU", "UR", "SZ", "OW", "NW", "GL", "ZG", "FR", "SO", "BS", "BL", "SH", "AR", "AI", "SG", "GR", "AG",
    "TG", "TI", "VD", "VS", "NE", "GE", "JU", "CH", "TS",
];

/// The claim, waiting for the RSA-SHA256 signature of the first certificate of `chain`.
pub fn claim_draft(
    function: &Function,
    transactions: &[Transaction],
    chain: &[Certificate],
) -> Result<xmldsig::Draft, petschaft_pki::Error> {
    let tokens: String =
        transactions.iter().map(|one| format!("<authToken>{}</authToken>", escape(&one.auth_token))).collect();
    let xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<claim xmlns=\"http://www.upreg.ch/claim/1\">\
         <domain>{}</domain><canton>{}</canton><authTokens>{tokens}</authTokens></claim>",
        escape(&function.domain),
        escape(&function.canton)
    );
    xmldsig::Draft::new(&xml, chain)
}
