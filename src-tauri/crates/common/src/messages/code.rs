//! The stable codes. Each is also the key of its message in the catalogue.

/// What a problem means for its deed and for the batch.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// The document is unfit; the batch goes on.
    Unfit,
    /// This deed failed, and a rerun is safe; the batch goes on.
    Failure,
    /// The fee may have been charged; the batch goes on.
    Uncertain,
    /// Nothing is left to do for this deed.
    Skip,
    /// It would hit every deed, so the batch stops.
    Stop,
    /// The call or the settings are wrong.
    Usage,
    /// A warning, or a plain fact.
    Note,
}

macro_rules! codes {
    ($($class:ident: $($code:ident)*;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Code { $($($code,)*)* }

        impl Code {
            pub const ALL: &[Self] = &[$($(Self::$code,)*)*];

            pub fn class(self) -> Class {
                match self { $($(Self::$code)|* => Class::$class,)* }
            }
        }
    };
}

codes! {
    Unfit:
        FileTooLarge PdfEmpty NotPdf OfficeDocument PdfTruncated PdfBrokenXref PdfBrokenSigned PdfDamaged PdfEncrypted
        PdfCertified PdfLocked PdfLimit PdfPortfolio PdfDynamicForm
        NotPdfa PdfaPart PdfaStructure PdfaTrailerId PdfaFilter PdfaMetadata PdfaFont PdfaColour PdfaTransparency
        PdfaGraphics PdfaAction PdfaAttachment PdfaAnnotation PdfaForm PdfaLayers PdfaVerapdf
        PageNotA4 VerbalNotBlank StampCoversInk PlaceUnseen NotaryTimestampUnfit
        TextCharacter TextTooLong VerbalValueMissing VerbalOnSigned VerbalPrepared VerbalOfOther ConvertSigned ConvertFailed ConvertChanged
        NotSigned NotaryTimestampMissing HashNotAllowed LaterValidationData SealedButInvalid
        NoSignature TimestampOnly TimestampPurpose ChangeForbidden LockedFieldChanged
        NotaryUnprovable SignatureAltered SignatureBroken SignatureCoverage SignatureUnsupported SignatureNoCertificate
        TimestampBroken CertificateExpired CertificateNotYetValid CertificateRevoked CertificateUsage ChainConstraint
        ChangedAfterSignature ChangedBeforeSeal ChangedAfterSeal SealName SealSerial UpregSignedTooEarly
        EntryNotSealed EntryNotValid EntryNumberTaken YearClosed
        RaFieldMissing RaFieldInvalid RaFieldAmbiguous RaUseCase RaKeyTooWeak RaRowShape;
    Failure:
        FileMissing FileUnreadable NotWritable NameReserved OutputExists OutputCollision InputChanged EarlierOutputMissing
        SealedOtherwise NamesakeSealed DeedUnclaimed OriginalOfUnentered AnswerWaiting NumberTaken NumberOnPage NumberYearClosed YearOpen
        PartMissing WorkingCopyMissing RegisterBehind RegisterUnready
        TwinUnfinished GhostscriptMissing SignatureTooLarge ReasonImageMismatch ReasonSerialMismatch StampUnusable
        UpregParameter UpregHashMismatch UpregSignatureUnreadable UpregWrongState UpregWrongPerson UpregInternal
        UpregAnswer HttpBadRequest HttpServerError Internal
        EntryUnknown FeeUnknown EntryNotCovered CopyMissing CopyAltered RegisterDamaged LogDamaged IndexDamaged EvidenceDamaged
        RenewalDamaged RenewalLapsed ExportDamaged RaRejected SignerWrongSignature;
    Uncertain: AnswerLost AnswerUnusable UncertainBefore;
    Skip: DoneBefore AlreadySealed OwnOutput EntryExists;
    Stop:
        Cancelled Declined DiskFull DatabaseError DatabaseNewer TooManyUncertain VerapdfFailed
        CardNoModule CardModule CardAbsent CardNamedAbsent CardNoCertificate CardAmbiguous CardNoKey CardUnsupported
        CardRemoved CardHung CardLogin CardError CardWrongSignature ClaimNeedsRsa ChainIncomplete
        PinMissing PinLastTry PinWrong PinLocked PinExpired PinTooShort SignaturePinMissing SignaturePinWrong
        NetworkDns NetworkConnect NetworkPrivate NetworkTimeout NetworkInterrupted NetworkTooLarge NetworkRedirect
        TlsCertificate TlsCommonName CaaLookup CaaNoRecord CaaCriticalTag CaaUnknownIssuer CaaNotListed
        TimestampUnreachable TimestampRefused TimestampLogin TimestampInvalid TimestampUnfit TimestampUnqualified
        UpregNotFound UpregMethod UpregMediaType UpregRevision UpregProvider UpregTooMany UpregSessionExpired
        UpregLoginExpired UpregCertificateShared UpregCertificateUnknown UpregNoFunction SealNameUnexpected
        SealCertificateUnfit
        HttpForbidden HttpNotFound HttpMethod HttpTimeout HttpConflict HttpMediaType HttpTooMany HttpUnavailable
        HttpUnexpected
        LoginListener LoginCancelled LoginFailed LoginTimeout TrustedListUnavailable TrustedListInvalid SandboxFailed
        RegisterBusy RenewalUntrusted RaLogin RaUnavailable RaAnswer
        ApprovalRefused ApprovalTimeout ApprovalPending ApprovalSecretMissing ApprovalSecretWrong PhoneChanged
        PhoneUnusable IdentificationMissing IdentificationExpired ClientCertificateExpired
        SignerLogin SignerNoLogin SignerCertificateRefused SignerUnavailable SignerRefused SignerAnswer SignerAnswerLost
        SignerAddress SignerNoCredential SignerAmbiguous SignerCredentialUnknown SignerCredentialUnfit
        SignerClaimLost SignerOtherPerson SignerOtherBook SignerNameIncomplete SignerGroupFailed;
    Usage:
        HomeUnknown NoInputs SettingsSyntax SettingType SettingInvalid SettingMissing NoSuchSetting ProfileUnknown
        NetworkSettings CertificateFile TextEncoding TextTooLarge TemplatePlaceholder TemplateEmpty PictureUnusable
        TemplateOptionalLine VerbalValueTwice
        VerbalOnPresigned SecretMissing KeyringUnavailable ClientCertificateFile ClientCertificatePassword
        DateUnreadable ReasonMissing YearNotOver RegisterNotEmpty RaFileUnreadable BookAmbiguous
        OrdersMissing OrdersUnreadable OrderValue OrderShape OrderColumn
        ListNoHeadings ListColumnTwice ListOpenQuote ListJson ListEmpty;
    Note:
        SettingUnknown HomeOnShare ListStored CannotOpen WaitingForBatch SmallerSessions SeveralSigners LoginNotSeen FirstDeed
        CardExpiring CardExpired CardWaiting PinFinalTry PinCountLow PinUnchecked UsePinPad
        PdfaTagging PdfaUnicode PdfaSignatureAppearance PdfaVerapdfLevel AccessibilityLost
        VerbalTwice VerbalValueUnused VerbalSample VerbalNoPlace VerbalAfterSignatures
        Repaired Converted ConvertDiffers ConvertDroppedAttachments RevisionsDropped SigningSealed ChangedSinceShown
        ConvertFonts ConvertDrawn ConvertFieldDiffers ConvertDropped ConvertLayers ConvertRedrawn ConvertOffice
        ConvertUnlocked Shrunk NotShrunk DeedLarge SignatureNoRoom SignatureMayBeHidden SignatureFieldOpen
        SecondBook SignedByNamesake SealedBefore SameContent TimestampUnjudged TimestampAllowed TimestampOfEarlierService
        EarlierDeed NumberKept DescriptionKept DeedRenamed RegisterCaughtUp RegisterRecovered RecoveryIncomplete
        OrderColumnUnknown OrderNumberTwice OrderWithoutVerbal CopyUnentered NumberDiffers FoundDeedEntered
        DeedUnentered
        ValidDeed ValidSignatures NoTimestamp NotQualified WeakAlgorithm CertificateUntrusted CertificateRevokedLater
        ChainUnknownExtension RevocationNotOffered RevocationUnreachable RevocationOffline AnnotatedAfterSignature
        RevocationUnusable RevocationBeforeSigning SignatureUnbound SignatureUndated VerificationIncomplete
        ServiceWithdrawn TimestampSetAside TimestampCompromised TimestampLapsed TimestampFuture TimestampNotQualified
        FilledAfterSignature LaterSignatureHides EarlierSignatureInvalid EarlierSignatureUnsure AgainstLock
        SealIssuerUntrusted SealAttributeMissing PossibleCantonalSeal
        TrustedListUnconfirmed TrustedListStale TrustedListMissing TrustedListOverdue TrustedListSignerExpired
        TrustedListSignerUnfit
        ClockWrong DoctorSkipped DoctorFound DoctorCard DoctorProxy DoctorSystemProxy DoctorNoProxy DoctorTls DoctorCaa
        ProxyScript ProxyLogin ProxyLoginKind ProxyRefuses ProxyMayRefuse IssuerNotServed
        DoctorPing DoctorOtherRoot DoctorList DoctorTimestamp DoctorClock DoctorTrust DoctorOwnRoots
        RegisterPostponed RenewalDue RenewalUncovered RenewalCurrent RenewalNotNeeded
        RaImported RaKnown RaRegistered RaNotRegistered RaUnknownColumn RaCodePage RaRetrying
        RaWaiting RaArchived RaNotQualified RaLevelReduced RaContextual RaUnclear
        ApprovalWaiting CodeMistyped CodeNotResent IdentificationExpiring ClientCertificateExpiring SignerNameDiffers
        SignatureKept SignatureBoughtAgain SignedBefore DoctorSwisscom DoctorService;
}

impl Code {
    /// Such as `pdf-encrypted`. Programs rely on it, so a variant is never renamed.
    pub fn name(self) -> String {
        let mut name = String::new();
        for letter in format!("{self:?}").chars() {
            if letter.is_ascii_uppercase() && !name.is_empty() {
                name.push('-');
            }
            name.push(letter.to_ascii_lowercase());
        }
        name
    }
}
