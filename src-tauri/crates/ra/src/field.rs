//! The fields of an import (§3.2.1), and the headings by which people know them.

macro_rules! fields {
    ($($variant:ident $name:literal $aliases:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Field { $($variant),* }

        impl Field {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As the interface spells it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            fn aliases(self) -> &'static str {
                match self { $(Self::$variant => $aliases),* }
            }
        }
    };
}

// `Name` and `Land` are missing on purpose: they could mean the full name, and the country of residence.
fields! {
    Msisdn "msisdn" "mobile mobilenumber mobil mobilnummer natel handy portable cellulare",
    IdpAlias "idpAlias" "",
    UserId "userId" "",
    ConsentSerialNumber "consentSerialNumber" "",
    Language "language" "sprache langue lingua",
    Surname "surname" "lastname familyname nachname familienname nomdefamille cognome",
    GivenName "givenName" "firstname vorname prénom",
    CountryCode "countryCode" "country nationality nationalität staatsangehörigkeit nationalité cittadinanza",
    IdentityType "identityType" "ausweisart typedepièce tipodidocumento",
    SerialNumber "serialNumber" "ausweisnummer numérodepièce numerodidocumento",
    IdExpiryDate "idExpiryDate" "gültigbis ablaufdatum datedexpiration scadenza",
    DateOfBirth "dateOfBirth" "geburtsdatum datedenaissance datadinascita",
    PlaceOfBirth "placeOfBirth" "geburtsort bürgerort heimatort lieudenaissance luogodinascita",
    ImportReference "importReference" "referenz référence riferimento",
    InitialAssuranceLevel "initialAssuranceLevel" "",
    AdditionalAttributes "additionalAttributes" "",
    ClaimedIdentity "claimedIdentity" "",
    IdpParams "idpParams" "",
    EnforceArchive "enforceArchive" "",
    Pdf "pdf" "",
    TermsZertes "termsZertes" "",
    TermsEidas "termsEidas" "",
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FieldError {
    pub field: Field,
    pub fault: Fault,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    Missing,
    Invalid,
    /// It could be read in two ways.
    Ambiguous,
    /// Table 1 has no use case with this field beside the others.
    UseCase,
}

impl Field {
    /// By its name or a usual heading, whatever the case, spaces and punctuation.
    pub fn from_heading(heading: &str) -> Option<Self> {
        let plain = petschaft_table::plain(heading);
        let is_it = |field: &Self| {
            field.name().eq_ignore_ascii_case(&plain) || field.aliases().split_whitespace().any(|alias| alias == plain)
        };
        Self::ALL.iter().copied().find(is_it)
    }

    /// How a value is written so that it has one reading.
    pub fn example(self) -> &'static str {
        match self {
            Self::Msisdn => "+41 79 000 02 00",
            Self::IdpAlias => "ABC (2–7 × A–Z, 0–9)",
            Self::Language => "DE, FR, IT, EN",
            Self::CountryCode => "CH, CHE (ISO 3166)",
            Self::IdentityType => "PAS, IDC",
            Self::IdExpiryDate => "31.05.2030, 2030-05-31",
            Self::DateOfBirth => "31.05.1970, 1970-05-31, 00.00.1970",
            Self::InitialAssuranceLevel => "3, 4",
            Self::AdditionalAttributes | Self::IdpParams => r#"{"name": "…"}"#,
            Self::EnforceArchive => "true, false",
            Self::SerialNumber => "C1234567",
            Self::Pdf | Self::TermsZertes | Self::TermsEidas => "….pdf",
            _ => "Abc",
        }
    }

    pub(crate) fn fault(self, fault: Fault) -> FieldError {
        FieldError { field: self, fault }
    }
}
