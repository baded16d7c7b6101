//! Sample deeds: PDF/A-1 and PDF/A-2, with cross-reference tables and streams, each ending in a Verbal page.

use std::path::Path;

use petschaft_pdf::{Composition, Flavour, Paragraph};

use crate::Result;

/// The file's name, the title, the text and the Verbal.
const KINDS: [[&str; 4]; 3] = [
    [
        "Muster-Kaufvertrag",
        "Öffentliche Urkunde (Muster)",
        "Die Muster AG verkauft der Beispiel GmbH das Mustergrundstück in Musterdorf. Dieser Text dient allein der Übung und hat keine Rechtswirkung.",
        "Diese elektronische Ausfertigung stimmt mit der Muster-Urschrift überein.",
    ],
    [
        "Exemple-Procuration",
        "Acte authentique (exemple)",
        "La société Exemple SA donne procuration à Modèle Sàrl pour la représenter à Exempleville. Ce texte ne sert qu’à l’exercice et n’a aucun effet juridique.",
        "La présente expédition électronique est conforme à la minute d’exemple.",
    ],
    [
        "Esempio-Costituzione",
        "Atto pubblico (esempio)",
        "La Esempio SA è costituita con sede a Borgo Esempio. Questo testo serve solo da esercizio e non ha alcun effetto giuridico.",
        "La presente copia autentica elettronica è conforme all’originale d’esempio.",
    ],
];

/// The name and the bytes of the sample with this number, from 1.
pub fn sample_deed(number: usize) -> Result<(String, Vec<u8>)> {
    let [name, title, text, verbal] = KINDS[(number + 2) % 3];
    let flavour = [Flavour::A2bCompact, Flavour::A1b, Flavour::A2b][number % 3];
    let gap = || Paragraph::plain("", 24.0);
    let deed = vec![
        Paragraph::bold(title, 20.0),
        Paragraph::plain(format!("№ {number}"), 12.0),
        gap(),
        Paragraph::plain(text, 11.0),
    ];
    let verbal = vec![
        Paragraph::bold("Verbal", 13.0),
        gap(),
        Paragraph::plain(verbal, 10.0),
        gap(),
        Paragraph::plain(crate::NOTARY, 10.0),
    ];
    Ok((format!("{number:03}-{name}.pdf"), Composition { flavour, parts: vec![deed, verbal] }.write()?))
}

pub(crate) fn write(folder: &Path, count: usize) -> Result<()> {
    std::fs::create_dir_all(folder)?;
    for number in 1..=count {
        let (name, bytes) = sample_deed(number)?;
        if !folder.join(&name).exists() {
            std::fs::write(folder.join(name), bytes)?;
        }
    }
    Ok(())
}
