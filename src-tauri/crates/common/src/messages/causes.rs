//! Gives each error of the crates below its code.

use std::io;
use std::path::Path;

use petschaft_net::caa::Cause;
use petschaft_ra::{Fault, FieldError};
use {petschaft_card as card, petschaft_net as net, petschaft_pdf as pdf, petschaft_upreg as upreg};

use super::{Code, Problem};

impl Problem {
    pub fn reading(path: &Path, error: &io::Error) -> Self {
        let code = if error.kind() == io::ErrorKind::NotFound { Code::FileMissing } else { Code::FileUnreadable };
        code.detail(error).with("path", path)
    }

    pub fn writing(path: &Path, error: &io::Error) -> Self {
        use io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
        let is_full = matches!(error.kind(), StorageFull | QuotaExceeded | FileTooLarge);
        (if is_full { Code::DiskFull } else { Code::NotWritable }).detail(error).with("path", path)
    }
}

impl From<pdf::Error> for Problem {
    fn from(error: pdf::Error) -> Self {
        match error {
            pdf::Error::Empty => Code::PdfEmpty.into(),
            pdf::Error::NotPdf => Code::NotPdf.with("kind", "other"),
            pdf::Error::OfficeDocument => Code::OfficeDocument.with("kind", "other"),
            pdf::Error::Truncated => Code::PdfTruncated.into(),
            pdf::Error::BrokenXref(detail) => Code::PdfBrokenXref.detail(detail),
            pdf::Error::Malformed(detail) => Code::PdfDamaged.detail(detail),
            pdf::Error::Encrypted => Code::PdfEncrypted.with("kind", "other"),
            pdf::Error::Portfolio => Code::PdfPortfolio.into(),
            pdf::Error::DynamicForm => Code::PdfDynamicForm.into(),
            pdf::Error::Certified => Code::PdfCertified.into(),
            pdf::Error::Locked(field) => Code::PdfLocked.with("field", field),
            pdf::Error::Limit { .. } => Code::PdfLimit.detail(error),
            pdf::Error::Image(detail) => Code::PictureUnusable.detail(detail),
            pdf::Error::MissingGlyph(character) => {
                Code::TextCharacter.detail(format!("{character} (U+{:04X})", u32::from(character)))
            }
            pdf::Error::TextTooLong { excess_lines } => Code::TextTooLong.with("count", excess_lines),
            pdf::Error::SignatureTooLarge { .. } => Code::SignatureTooLarge.detail(error),
        }
    }
}

impl From<card::Error> for Problem {
    fn from(error: card::Error) -> Self {
        match error {
            card::Error::NoModule => Code::CardNoModule.into(),
            card::Error::Module { path, detail } => Code::CardModule.detail(detail).with("path", path.as_path()),
            card::Error::Removed => Code::CardRemoved.into(),
            card::Error::LoggedOut => Code::CardError.detail(error),
            card::Error::Hung => Code::CardHung.into(),
            card::Error::WrongPin => Code::PinWrong.into(),
            card::Error::PinLocked => Code::PinLocked.into(),
            card::Error::PinExpired => Code::PinExpired.into(),
            card::Error::PinLength => Code::PinTooShort.into(),
            card::Error::Login(detail) => Code::CardLogin.detail(detail),
            card::Error::Cancelled => Code::Cancelled.into(),
            card::Error::NoKey => Code::CardNoKey.into(),
            card::Error::Unsupported(detail) => Code::CardUnsupported.detail(detail),
            card::Error::Device(detail) => Code::CardError.detail(detail),
        }
    }
}

impl From<net::Error> for Problem {
    fn from(error: net::Error) -> Self {
        match error {
            net::Error::Setup(detail) => Code::NetworkSettings.detail(detail),
            net::Error::Dns { host, detail } => Code::NetworkDns.detail(detail).with("host", host),
            net::Error::Connect { host, detail } => Code::NetworkConnect.detail(detail).with("host", host),
            net::Error::Tls { host, detail } => Code::TlsCertificate.detail(detail).with("host", host),
            net::Error::CommonName { host, found } => Code::TlsCommonName.with("host", host).with("name", found),
            net::Error::PrivateAddress { host } => Code::NetworkPrivate.with("host", host),
            net::Error::Timeout { host } => Code::NetworkTimeout.with("host", host),
            net::Error::Interrupted { host, detail } => Code::NetworkInterrupted.detail(detail).with("host", host),
            net::Error::TooLarge { host, .. } => Code::NetworkTooLarge.with("host", host),
            net::Error::Redirect { host, target } => Code::NetworkRedirect.detail(target).with("host", host),
            net::Error::Caa(refusal) => {
                let problem: Problem = match refusal.cause {
                    Cause::Lookup(detail) => Code::CaaLookup.detail(detail),
                    Cause::NoRecord => Code::CaaNoRecord.into(),
                    Cause::CriticalTag => Code::CaaCriticalTag.into(),
                    Cause::UnknownIssuer => Code::CaaUnknownIssuer.into(),
                    Cause::NotListed => Code::CaaNotListed.into(),
                };
                let records: Vec<String> = refusal.records.iter().map(ToString::to_string).collect();
                let records = if records.is_empty() { "–".to_owned() } else { records.join(", ") };
                problem.with("domain", refusal.domain).with("issuer", refusal.issuer).with("records", records)
            }
        }
    }
}

impl From<upreg::Error> for Problem {
    fn from(error: upreg::Error) -> Self {
        let code = match error {
            upreg::Error::Network(error) => return error.into(),
            upreg::Error::Answer(_) => Code::UpregAnswer,
            upreg::Error::Form(detail) => return Code::UpregAnswer.detail(detail).with("form", "yes"),
            upreg::Error::Elsewhere(_) => Code::HttpNotFound,
            upreg::Error::Service { code, status, .. } => of_error_code(code).unwrap_or(of_status(status)),
            upreg::Error::Status { status, .. } => of_status(status),
        };
        code.detail(error)
    }
}

impl From<petschaft_register::Error> for Problem {
    fn from(error: petschaft_register::Error) -> Self {
        match error {
            petschaft_register::Error::Newer(_) => Code::DatabaseNewer.into(),
            petschaft_register::Error::YearClosed(year) => Code::YearClosed.with("year", year.to_string()),
            petschaft_register::Error::YearOpen(year, deeds) => {
                let shown = deeds.iter().take(10).cloned().collect::<Vec<_>>().join(", ");
                Code::YearOpen.with("year", year.to_string()).with("count", deeds.len()).with("deeds", shown)
            }
            petschaft_register::Error::NumberTaken(year, number) => {
                Code::EntryNumberTaken.with("number", format!("{number}/{year}"))
            }
            petschaft_register::Error::NotEmpty => Code::RegisterNotEmpty.into(),
            _ if error.is_disk_full() => Code::DiskFull.detail(error).with("path", petschaft_register::FILE_NAME),
            _ if error.is_busy() => Code::DatabaseError.detail(error).with("busy", "yes"),
            _ => Code::DatabaseError.detail(error),
        }
    }
}

impl From<FieldError> for Problem {
    fn from(FieldError { field, fault }: FieldError) -> Self {
        let code = match fault {
            Fault::Missing => Code::RaFieldMissing,
            Fault::Invalid => Code::RaFieldInvalid,
            Fault::Ambiguous => Code::RaFieldAmbiguous,
            Fault::UseCase => Code::RaUseCase,
        };
        code.with("field", field.name()).with("example", field.example())
    }
}

/// Annex 3 §9.6.2.
fn of_error_code(code: u64) -> Option<Code> {
    Some(match code {
        10 => Code::UpregNotFound,
        11 => Code::UpregMethod,
        12 => Code::UpregMediaType,
        20 => Code::UpregParameter,
        21 => Code::UpregHashMismatch,
        22 => Code::UpregSignatureUnreadable,
        23 => Code::UpregRevision,
        24 => Code::UpregWrongState,
        25 => Code::UpregProvider,
        30 => Code::UpregTooMany,
        31 => Code::UpregSessionExpired,
        32 => Code::UpregLoginExpired,
        40 => Code::UpregCertificateShared,
        41 => Code::UpregCertificateUnknown,
        42 => Code::UpregNoFunction,
        43 => Code::UpregSignedTooEarly,
        44 => Code::UpregWrongPerson,
        99 => Code::UpregInternal,
        _ => return None,
    })
}

/// Annex 3 §6.3 and §9.5.2, for answers without a known error code.
fn of_status(status: u16) -> Code {
    match status {
        400 => Code::HttpBadRequest,
        403 => Code::HttpForbidden,
        404 => Code::HttpNotFound,
        405 => Code::HttpMethod,
        408 => Code::HttpTimeout,
        409 => Code::HttpConflict,
        415 => Code::HttpMediaType,
        429 => Code::HttpTooMany,
        500 => Code::HttpServerError,
        502..=504 => Code::HttpUnavailable,
        _ => Code::HttpUnexpected,
    }
}

impl From<petschaft_table::Error> for Problem {
    fn from(error: petschaft_table::Error) -> Self {
        match error {
            petschaft_table::Error::NoHeadings(example) => Code::ListNoHeadings.detail(example),
            petschaft_table::Error::Repeated(name) => Code::ListColumnTwice.with("name", name),
            petschaft_table::Error::OpenQuote(line) => Code::ListOpenQuote.with("line", line),
            petschaft_table::Error::Json { line, column } => Code::ListJson.with("line", line).with("count", column),
        }
    }
}
