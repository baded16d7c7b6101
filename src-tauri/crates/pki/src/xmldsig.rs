//! Enveloped XML signatures (XMLDSig): the claim that we make, and the trusted list that others make.

use bergshamra_c14n::{C14nMode, canonicalize_doc};
use bergshamra_xml::NodeSet;
use uppsala::{Document, NodeId};

use crate::algorithm::Scheme;
use crate::certificate::Certificate;
use crate::digest::Hash;
use crate::error::{Error, Result};
use crate::pem;
use crate::xml::parse;

pub const NAMESPACE: &str = "http://www.w3.org/2000/09/xmldsig#";
pub const C14N_WITH_COMMENTS: &str = "http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments";
pub const RSA_SHA256: &str = "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256";
const ENVELOPED: &str = "http://www.w3.org/2000/09/xmldsig#enveloped-signature";
const BAD: Error = Error::Malformed("XML signature");

/// A document that waits for its RSA-SHA256 signature value.
pub struct Draft {
    before_value: String,
    after_value: String,
    message: Vec<u8>,
}

/// A document whose signature holds.
pub struct Verified {
    pub signer: Certificate,
    /// The canonical form of what was signed. Read this, not the input, which may hold more.
    pub signed: String,
}

impl Draft {
    /// Prepares a signature as the last child of `xml`'s root. `chain` starts with the signer's certificate.
    pub fn new(xml: &str, chain: &[Certificate]) -> Result<Self> {
        let document = parse(xml)?;
        let content = canonical(&document, C14nMode::Inclusive, &NodeSet::all_without_comments(&document), &[])?;
        let digest = pem::base64(&Hash::Sha256.of(&content));
        let (head, closing) = xml.split_at(xml.rfind("</").ok_or(BAD)?);
        let before_value = format!(
            "{head}<ds:Signature xmlns:ds=\"{NAMESPACE}\"><ds:SignedInfo>\
             <ds:CanonicalizationMethod Algorithm=\"{C14N_WITH_COMMENTS}\"/><ds:SignatureMethod Algorithm=\"{RSA_SHA256}\"/>\
             <ds:Reference URI=\"\"><ds:Transforms><ds:Transform Algorithm=\"{ENVELOPED}\"/></ds:Transforms>\
             <ds:DigestMethod Algorithm=\"http://www.w3.org/2001/04/xmlenc#sha256\"/><ds:DigestValue>{digest}</ds:DigestValue>\
             </ds:Reference></ds:SignedInfo><ds:SignatureValue>"
        );
        let enclose =
            |one: &Certificate| format!("<ds:X509Certificate>{}</ds:X509Certificate>", pem::base64(one.der()));
        let certificates: String = chain.iter().map(enclose).collect();
        let after_value = format!(
            "</ds:SignatureValue><ds:KeyInfo><ds:X509Data>{certificates}</ds:X509Data></ds:KeyInfo></ds:Signature>{closing}"
        );
        let whole = format!("{before_value}{after_value}");
        let document = parse(&whole)?;
        let message = signed_info(&document, child(&document, signature_of(&document)?, "SignedInfo")?)?;
        Ok(Self { before_value, after_value, message })
    }

    /// What the key must sign.
    pub fn message(&self) -> &[u8] {
        &self.message
    }

    pub fn finish(&self, signature: &[u8]) -> String {
        format!("{}{}{}", self.before_value, pem::base64(signature), self.after_value)
    }
}

/// Checks the signature under the root, which must cover the whole document. Trust in the signer is the caller's task.
pub fn verify(xml: &str) -> Result<Verified> {
    let document = parse(xml)?;
    let signature = signature_of(&document)?;
    let info = child(&document, signature, "SignedInfo")?;
    let bytes = |node: NodeId| pem::decode(&document.text_content_deep(node));
    let scheme = scheme(algorithm(&document, child(&document, info, "SignatureMethod")?))?;
    let (message, value) = (signed_info(&document, info)?, bytes(child(&document, signature, "SignatureValue")?)?);
    let data = child(&document, child(&document, signature, "KeyInfo")?, "X509Data")?;
    let enclosed = document.child_elements_by_name_ns(data, NAMESPACE, "X509Certificate").into_iter().take(10);
    let mut candidates = enclosed.filter_map(|node| Certificate::parse(&bytes(node).ok()?).ok());
    let signer =
        candidates.find(|one| one.key().verify(scheme, &message, &value).is_ok()).ok_or(Error::BadSignature)?;

    let mut signed = None;
    for reference in document.child_elements_by_name_ns(info, NAMESPACE, "Reference").into_iter().take(10) {
        let target = target(&document, document.get_attribute(reference, "URI").ok_or(BAD)?)?;
        let content = transformed(&document, reference, target, signature)?;
        let hash = hash(algorithm(&document, child(&document, reference, "DigestMethod")?))?;
        if hash.of(&content) != bytes(child(&document, reference, "DigestValue")?)? {
            return Err(Error::DigestMismatch);
        }
        if target == document.root() || Some(target) == document.document_element() {
            signed = String::from_utf8(content).ok();
        }
    }
    Ok(Verified { signer, signed: signed.ok_or(Error::Mismatch("the signature does not cover the document"))? })
}

fn signature_of(document: &Document) -> Result<NodeId> {
    child(document, document.document_element().ok_or(BAD)?, "Signature")
}

fn child(document: &Document, parent: NodeId, name: &str) -> Result<NodeId> {
    document.first_child_element_by_name_ns(parent, NAMESPACE, name).ok_or(BAD)
}

fn algorithm<'d>(document: &'d Document, node: NodeId) -> &'d str {
    document.get_attribute(node, "Algorithm").unwrap_or_default()
}

fn target(document: &Document, uri: &str) -> Result<NodeId> {
    if uri.is_empty() {
        return Ok(document.root());
    }
    let id = uri.strip_prefix('#').ok_or_else(|| Error::Unsupported("reference outside the document".into()))?;
    let has_id = |node: &NodeId| ["Id", "ID", "id"].iter().any(|name| document.get_attribute(*node, name) == Some(id));
    match document.descendants(document.root()).into_iter().filter(has_id).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        _ => Err(BAD),
    }
}

fn transformed(document: &Document, reference: NodeId, target: NodeId, signature: NodeId) -> Result<Vec<u8>> {
    let mut nodes = NodeSet::tree_without_comments(target, document);
    let list = child(document, reference, "Transforms").ok();
    for transform in list.iter().flat_map(|list| document.child_elements_by_name_ns(*list, NAMESPACE, "Transform")) {
        if algorithm(document, transform) != ENVELOPED {
            return canonical_as(document, transform, &nodes);
        }
        nodes = nodes.subtract(&NodeSet::tree_with_comments(signature, document));
    }
    canonical(document, C14nMode::Inclusive, &nodes, &[])
}

fn signed_info(document: &Document, info: NodeId) -> Result<Vec<u8>> {
    canonical_as(
        document,
        child(document, info, "CanonicalizationMethod")?,
        &NodeSet::tree_with_comments(info, document),
    )
}

fn canonical_as(document: &Document, method: NodeId, nodes: &NodeSet) -> Result<Vec<u8>> {
    let uri = algorithm(document, method);
    let mode = C14nMode::from_uri(uri).ok_or_else(|| Error::Unsupported(uri.to_owned()))?;
    let prefixes = document.children_iter(method).find_map(|child| document.get_attribute(child, "PrefixList"));
    canonical(document, mode, nodes, &prefixes.unwrap_or_default().split_whitespace().collect::<Vec<_>>())
}

fn canonical(document: &Document, mode: C14nMode, nodes: &NodeSet, prefixes: &[&str]) -> Result<Vec<u8>> {
    canonicalize_doc(document, mode, Some(nodes), prefixes).map_err(|_| BAD)
}

/// Both digest and signature URIs name the hash after the `#` (RFC 9231). SHA-1 is refused.
fn hash(uri: &str) -> Result<Hash> {
    let name = uri.rsplit('#').next().unwrap_or_default();
    let known = [("sha256", Hash::Sha256), ("sha384", Hash::Sha384), ("sha512", Hash::Sha512)];
    known
        .iter()
        .find(|(part, _)| name.contains(part))
        .map(|(_, hash)| *hash)
        .ok_or_else(|| Error::Unsupported(uri.to_owned()))
}

fn scheme(uri: &str) -> Result<Scheme> {
    let hash = hash(uri)?;
    match uri.rsplit('#').next().unwrap_or_default() {
        name if name.ends_with("-rsa-MGF1") => Ok(Scheme::Pss { hash, salt: hash.length() }),
        name if name.starts_with("rsa-") => Ok(Scheme::Pkcs1(hash)),
        name if name.starts_with("ecdsa-") => Ok(Scheme::Ecdsa(hash)),
        _ => Err(Error::Unsupported(uri.to_owned())),
    }
}
