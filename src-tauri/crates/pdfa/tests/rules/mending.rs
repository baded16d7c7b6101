//! The files that break the rules, mended.

use petschaft_pdf::Document;
use petschaft_pdfa::mend;
use petschaft_tests::judges;

use crate::cases;

#[test]
fn most_faults_are_mended_and_verapdf_passes_every_copy() {
    let (folder, cases) = (tempfile::tempdir().unwrap(), cases("2b"));
    let (mut copies, mut places) = (Vec::new(), Vec::new());
    for (index, case) in cases.iter().enumerate() {
        let document = Document::parse(&case.bytes).unwrap();
        if let Some(mended) =
            document.signatures().unwrap().is_empty().then(|| mend(&document, &|_| None).ok()).flatten()
        {
            copies.push(folder.path().join(format!("{index}.pdf")));
            places.push(&case.place);
            std::fs::write(&copies[copies.len() - 1], mended.bytes).unwrap();
        }
    }
    let failed: Vec<_> =
        places.iter().zip(judges::verapdf(&copies)).filter(|(_, verdict)| verdict != "2b ok").collect();
    assert!(failed.is_empty(), "{failed:#?}");
    assert!(copies.len() * 10 >= cases.len() * 8, "{} of {}", copies.len(), cases.len());
}
