//! New XMP metadata with the old title, authors and dates, and the file's ID.

use petschaft_pdf::{Object, dict};
use petschaft_pki::Hash;

use super::draft::Draft;
use crate::xmp::{self, Packet};
use crate::{claims_accessibility, main_packet};

/// Declares the schema of PDF/UA, which PDF/A-2 does not know, and makes that claim.
const ACCESSIBLE: &str = r#"<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/"
 xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/" xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
 xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfuaid:part>1</pdfuaid:part>
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA</pdfaSchema:schema>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name><pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category><pdfaProperty:description>The part of ISO 14289</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
"#;

pub fn mend(draft: &mut Draft) {
    let (trailer, catalog) = (draft.trailer(), draft.catalog());
    let properties = properties(draft, &main_packet(draft.document).unwrap_or_default());
    let accessible = if claims_accessibility(draft.document) { ACCESSIBLE } else { "" };
    let packet = format!(
        "<?xpacket begin=\"\u{feff}\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n\
         <rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n<rdf:Description rdf:about=\"\" \
         xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\" \
         xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\" xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\">\n\
         <pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>\n{properties}</rdf:Description>\n\
         {accessible}</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"w\"?>"
    );
    let stream = draft.add_stored(dict!("Type" => "Metadata", "Subtype" => "XML"), packet.into_bytes());
    draft.set(catalog, "Metadata", stream);

    // The first half names the document for good, and the second this version (ISO 32000-1 §14.4).
    let version = Hash::Sha256.of(draft.document.bytes())[..16].to_vec();
    let lasting = trailer.get("ID").item(0).bytes().filter(|id| (1..=64).contains(&id.len())).unwrap_or(&version);
    draft.set(trailer, "ID", vec![Object::string(lasting), Object::string(version.as_slice())]);
}

/// The information dictionary comes first, as most viewers show that.
fn properties(draft: &Draft, old: &Packet) -> String {
    let info = draft.trailer().get("Info");
    let stated = |key: &str| info.get(key).text().filter(|text| !text.trim_matches(['\0', ' ']).is_empty());
    let text = |key: &str| stated(key).or(old.counterpart(key).map(str::to_owned)).map(|text| escaped(&text));
    let mut xml = String::new();
    for (key, name) in [("Title", "dc:title"), ("Subject", "dc:description")] {
        if let Some(text) = text(key) {
            xml += &format!("<{name}><rdf:Alt><rdf:li xml:lang=\"x-default\">{text}</rdf:li></rdf:Alt></{name}>\n");
        }
    }
    let authors: Vec<String> = match old.authors() {
        several if several.len() > 1 => several.into_iter().map(escaped).collect(),
        _ => text("Author").into_iter().collect(),
    };
    if !authors.is_empty() {
        xml += &format!(
            "<dc:creator><rdf:Seq><rdf:li>{}</rdf:li></rdf:Seq></dc:creator>\n",
            authors.join("</rdf:li><rdf:li>")
        );
    }
    for (key, name) in [("Keywords", "pdf:Keywords"), ("Producer", "pdf:Producer"), ("Creator", "xmp:CreatorTool")] {
        xml.extend(text(key).map(|text| format!("<{name}>{text}</{name}>\n")));
    }
    for (key, name) in [("CreationDate", "xmp:CreateDate"), ("ModDate", "xmp:ModifyDate")] {
        let instant =
            stated(key).and_then(|date| xmp::pdf_instant(&date)).or(old.counterpart(key).and_then(xmp::instant));
        let time = instant.and_then(|instant| jiff::Timestamp::from_millisecond(instant).ok());
        xml.extend(time.map(|time| format!("<{name}>{}</{name}>\n", time.strftime("%Y-%m-%dT%H:%M:%SZ"))));
    }
    xml
}

fn escaped(text: &str) -> String {
    let allowed: String =
        text.chars().filter(|sign| !sign.is_control() && !matches!(sign, '\u{fffe}' | '\u{ffff}')).collect();
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
