//! What stands in for a PDF: a line for the document, and one for each revision.

use petschaft_deed::PageNumber;
use petschaft_register::Book;

/// Where a signature or a seal goes.
pub const BLANK: &str = "########";

#[derive(Debug, Clone, Default)]
pub struct Paper {
    /// The first line, as it was before any conversion.
    pub document: String,
    pub is_converted: bool,
    pub page: Option<Page>,
    pub signer: Option<String>,
    /// Its signature is blank, or another paper's.
    pub is_missigned: bool,
    pub stamp: Option<Stamp>,
}

#[derive(Debug, Clone)]
pub struct Page {
    pub kind: String,
    pub place: String,
    pub file: String,
    pub number: PageNumber,
}

#[derive(Debug, Clone)]
pub struct Stamp {
    pub host: String,
    pub canton: String,
    pub transaction: String,
    pub second: i64,
    pub seal: String,
}

impl Paper {
    pub fn read(bytes: &[u8]) -> Self {
        let mut paper = Self::default();
        for line in std::str::from_utf8(bytes).unwrap().lines() {
            match line.split('|').collect::<Vec<_>>()[..] {
                ["converted", document, _] => (paper.document, paper.is_converted) = (document.into(), true),
                ["page", kind, place, file, year, number, sheet, host, signer] => {
                    let book = Book { host: host.into(), signer: signer.into() };
                    let number = PageNumber {
                        year: year.parse().unwrap(),
                        number: number.parse().unwrap(),
                        paper: sheet.into(),
                        book,
                    };
                    paper.page = Some(Page { kind: kind.into(), place: place.into(), file: file.into(), number });
                }
                ["signed", signer, nonce, value] => {
                    paper.signer = Some(signer.into());
                    paper.is_missigned = value != value_for(nonce.parse().unwrap());
                }
                ["stamp", host, canton, transaction, second, seal] => {
                    paper.stamp = Some(Stamp {
                        host: host.into(),
                        canton: canton.into(),
                        transaction: transaction.into(),
                        second: second.parse().unwrap(),
                        seal: seal.into(),
                    });
                }
                _ => paper.document = line.into(),
            }
        }
        paper
    }

    /// It is no PDF/A as it is.
    pub fn is_scan(&self) -> bool {
        self.document.starts_with("scan") && !self.is_converted
    }
}

impl Page {
    pub fn line(&self) -> String {
        let Self { kind, place, file, number: PageNumber { year, number, paper, book } } = self;
        format!("page|{kind}|{place}|{file}|{year}|{number}|{paper}|{}|{}\n", book.host, book.signer)
    }
}

/// The only answer that seals the stamp of this transaction.
pub fn seal_for(transaction: &str) -> String {
    format!("{transaction:=>8}")
}

/// The only signature of the paper with this nonce.
pub fn value_for(nonce: u32) -> String {
    format!("{nonce:~>8}")
}
