## Parts of other messages

on-page = { $page ->
        [0] { "" }
       *[other] Page { $page }:{ " " }
    }
remedy-pdfa = Export it again as PDF/A (Word: Save As, PDF, Options, “PDF/A compliant”), or let Petschaft convert it (--convert).
remedy-export = Save or scan it again from its source.
remedy-later = Try again later.
remedy-network = Check the connection and the proxy, then try again.
remedy-url = Check the setting upreg.url; the diagnostics (petschaft doctor) show which address answers.
remedy-report = Update Petschaft; if that does not help, report this message to its maintainers.
remedy-rerun = Start again; what is signed is kept.
remedy-sign-again = Have the original signed again.
remedy-authority = Contact your cantonal supervisory authority.
remedy-uncertain = The fee of CHF 2 may have been charged. Retry it only if you accept a second fee (--retry-uncertain).
caa-facts = Issuer seen: “{ $issuer }”. CAA records of { $domain }: { $records }. Nothing was sent.

## Documents that are unfit

file-too-large = The file is larger than 1 GiB. Scan at a lower resolution, or split it.
pdf-empty = The file is empty. { remedy-export }
not-pdf = This is not a PDF file. Save the document as PDF/A.
office-document = This is a Word or other office file, not a PDF. Open it in its program, and save it as PDF/A.
pdf-truncated = The file is cut off before its end. Copy or download it again.
pdf-broken-xref = The file’s cross-reference table is broken ({ $detail }). Petschaft can work on a repaired copy (--repair).
pdf-broken-signed = The file’s cross-reference table is broken ({ $detail }), and a repair would destroy its signatures. Ask for a sound copy.
pdf-damaged = The PDF is damaged ({ $detail }). { remedy-export }
pdf-encrypted = The PDF is encrypted or password-protected, even if it opens without a password. Save it without protection.
pdf-certified = The PDF is certified against all changes, so no signature can be added. Ask for a copy that allows signing.
pdf-locked = The signature “{ $field }” has locked the PDF. Ask for a copy that is signed without locking.
pdf-limit = The PDF exceeds a limit of Petschaft ({ $detail }). { remedy-export }
not-pdfa = The file is not PDF/A: its XMP metadata is missing or makes no such claim. { remedy-pdfa }
pdfa-part = The file is PDF/A-{ $detail }, but deeds must be PDF/A-1 or PDF/A-2. Export it as one of those, or let Petschaft convert it (--convert).
pdfa-structure = The file’s structure is not that of PDF/A ({ $detail }). { remedy-pdfa }
pdfa-trailer-id = The file’s trailer lacks the ID that PDF/A requires. { remedy-pdfa }
pdfa-filter = PDF/A does not allow { $detail } compression. { remedy-pdfa }
pdfa-metadata = The metadata is unreadable or contradicts itself ({ $detail }). { remedy-pdfa }
pdfa-font = { on-page }The font “{ $detail }” is not embedded. { remedy-pdfa }
pdfa-colour = { on-page }The colour space { $detail } is used without a matching output intent. { remedy-pdfa }
pdfa-transparency = { on-page }Transparency is used in a way that this PDF/A level forbids ({ $detail }). { remedy-pdfa }
pdfa-graphics = { on-page }A graphic uses “{ $detail }”, which PDF/A forbids. { remedy-pdfa }
pdfa-action = { on-page }The file holds an action or script that PDF/A forbids ({ $detail }). { remedy-pdfa }
pdfa-attachment = This PDF/A level does not allow the attachment “{ $detail }”. Remove it, or seal it as a deed of its own.
pdfa-annotation = { on-page }An annotation ({ $detail }) is hidden, not printable or of a kind that PDF/A forbids. { remedy-pdfa }
pdfa-form = The form’s appearance is left to the viewer ({ $detail }), which PDF/A forbids. { remedy-pdfa }
pdfa-layers = PDF/A-1 does not allow layers. { remedy-pdfa }
pdfa-verapdf = veraPDF rejects the file: { $detail }. { remedy-pdfa }
page-not-a4 = Page { $page } measures { $detail }, but the Verbal page must be A4 portrait. Add a Verbal page (--verbal).
text-character = The font has no character { $detail }. Change the template, the name or the file’s name.
text-too-long = The text is too long for the top third of the Verbal page, by { $count ->
        [one] one line
       *[other] { $count } lines
    }. Shorten the template, or move the signature down.
verbal-on-signed = The file holds signatures. With a further page they stay intact for the version that was signed, but validators will report a later change. If you want that, allow it (--verbal-on-signed).
convert-signed = The file is not PDF/A, and converting it would destroy its signatures. Convert the original, and have it signed again.
convert-failed = Ghostscript could not convert the file ({ $detail }). Export it as PDF/A from its source.
not-signed = The notary’s signature is missing. Sign the file first, or seal it with the card.
notary-timestamp-missing = The notary’s signature has no valid timestamp. Sign again with a qualified timestamp.
hash-not-allowed = UPReg does not accept signatures made with { $detail }. Sign again with SHA-256.
later-validation-data = Validation data (DSS or a document timestamp) was added after the signature, which UPReg forbids. Petschaft can seal a copy that is cut back to the signed version (--drop-later-revisions).
sealed-but-invalid = The file has a seal, but is not a valid deed. { $cause }

## Findings of verification

no-signature = The file has no signature.
signature-altered = The signed content was altered after signing. Ask for the unaltered file.
signature-broken = The signature is damaged or forged ({ $detail }). { remedy-sign-again }
signature-coverage = The signature does not cover a whole version of the file. { remedy-sign-again }
signature-unsupported = Petschaft cannot check this kind of signature ({ $detail }). Use the federal validator.
signature-no-certificate = The signer’s certificate is not in the file. { remedy-sign-again }
timestamp-broken = The signature’s timestamp does not hold ({ $detail }). { remedy-sign-again }
certificate-expired = The certificate of “{ $name }” expired on { $time }. A signature needs a valid certificate.
certificate-not-yet-valid = The certificate of “{ $name }” is valid only from { $time }. Check the clock, or sign later.
certificate-revoked = The certificate of “{ $name }” was revoked on { $time }. A signature needs a valid certificate.
certificate-usage = The certificate of “{ $name }” is not meant for signatures. Sign with the signature certificate.
chain-constraint = “{ $name }” was not entitled to issue a certificate in this chain. Do not rely on the signature.
changed-after-signature = The document was changed after it was signed. Use the version that was signed, or have it signed again.
changed-before-seal = Something was changed or added between the notary’s signature and the seal. Ask the notary for a new deed.
changed-after-seal = The file was changed after it was sealed. Ask for the unaltered file.
seal-name = The seal is by “{ $name }”, not by UPReg. Do not rely on it.
seal-serial = The seal does not name the certificate with which the notary signed. Do not rely on it.
valid-deed = This is a valid deed, signed by { $name }.
valid-signatures = { $count ->
        [one] The signature is
       *[other] All { $count } signatures are
    } valid, but the file has no confirmation from UPReg.
summary-invalid = Not valid. { $cause }
summary-indeterminate = Cannot be judged here. { $cause }
no-timestamp = The signature has no timestamp, so it is judged as of today.
not-qualified = The notary’s certificate is not shown to be a qualified one.
weak-algorithm = The signature rests on { $detail }, which is too weak today to rule out a forgery.
certificate-untrusted = The certificate of “{ $name }” leads to “{ $issuer }”, whom this computer does not trust. Use the Swiss trusted list, or add the root to trust.roots.
certificate-revoked-later = The certificate of “{ $name }” was revoked on { $time }, after the signature was made.
chain-unknown-extension = The certificate of “{ $name }” has a restriction that Petschaft cannot judge. Use the federal validator.
revocation-not-offered = The issuer publishes no revocation status for “{ $name }”.
revocation-unreachable = Whether the certificate of “{ $name }” was revoked could not be found out. { remedy-later }
revocation-offline = Whether the certificate of “{ $name }” was revoked is unknown offline. Verify again online.
annotated-after-signature = Annotations or form fields were changed after a signature. Compare the file with the version that was signed.
possible-cantonal-seal = “{ $name }” signed after the seal. This may be a cantonal seal; if it is, add its certificate to trust.cantonal_seals.
trusted-list-unconfirmed = The Swiss trusted list is not used until you confirm its signer (Settings, or petschaft trust).
trusted-list-stale = No current copy of the Swiss trusted list is stored. Verify online to fetch it.
trusted-list-unavailable = The Swiss trusted list could not be downloaded ({ $detail }). { remedy-network }
trusted-list-invalid = The downloaded trusted list fails its signature check and is not used ({ $detail }). { remedy-later }
rule-signature = The notary’s signature is valid
rule-seal = The seal is UPReg’s, and valid
rule-serial = The seal names the notary’s certificate
rule-between = Nothing changed between signature and seal
rule-after = Nothing but cantonal seals follows the seal
verdict-valid = valid
verdict-indeterminate = undetermined
verdict-invalid = invalid
kind-signature = Signature
kind-seal = UPReg’s seal
kind-cantonal-seal = Cantonal seal
kind-timestamp = Document timestamp
confirmed-function = Function “{ $function }” in canton { $canton } (domain { $domain }), organisation { $organisation }
confirmed-transaction = UPReg transaction { $id }
detail-intact = Intact
detail-covers = Covers
detail-later = Changes since
detail-time = Timestamp
detail-chain = Chain
detail-trusted = Trusted
detail-revocation = Revocation
detail-qualified = Qualified
detail-algorithm = Method
covers-revision = all of version { $number }
covers-part = only a part
status-not-offered = not published
status-not-revoked = not revoked at signing
status-revoked = revoked
change-signature = signature
change-timestamp = timestamp
change-validation-data = validation data
change-metadata = metadata
change-form = form fields
change-annotation = annotations
change-content = content
report-title = Verification report
report-rules = Conditions of EÖBV-EJPD Art. 17
report-confirmation = Confirmation of authority
report-footer = Checked on { $time } with Petschaft { $version }. This is not a report of the federal validator.

## Files and batches

file-missing = { $path } does not exist. Check the path.
file-unreadable = { $path } cannot be read ({ $detail }). Check its permissions, and close other programs that use it.
not-writable = { $path } cannot be written ({ $detail }). Choose another output folder (--out), or check the permissions.
disk-full = There is no room for { $path } ({ $detail }). Free some space. { remedy-rerun }
output-exists = { $path } exists already, and is never overwritten. Move it, or choose another output folder.
output-collision = Its output would have the same name as that of { $path }. Rename one of them, or give their common folder.
input-changed = The file changed after it was checked, and was not signed. Look at it, and start again.
earlier-output-missing = This file was sealed before, but { $path } is gone. Get the deed from the register, or seal it for a new fee (--again).
twin-unfinished = Another file in this batch has the same content, and was not finished. See to that one first.
ghostscript-missing = Converting to PDF/A needs Ghostscript. Install it from ghostscript.com or with your package manager, or set documents.ghostscript.
verapdf-failed = veraPDF ({ $path }) gave no verdict: { $detail }. Check the setting documents.verapdf.
signature-too-large = The signature is larger than the room for it ({ $detail }). { remedy-report }
internal = Something went wrong within Petschaft. { remedy-report }
answer-lost = The seal was requested, but no answer came. { remedy-uncertain } Cause: { $cause }
answer-unusable = UPReg’s answer does not make a valid deed, so no file was written. { remedy-uncertain } Cause: { $cause }
uncertain-before = The seal was requested on { $time }, but no answer was kept. { remedy-uncertain }
too-many-uncertain = Several requests for a seal in a row gave no deed, so the batch stopped to avoid further fees. { $cause }
done-before = This was done before; nothing was signed or paid again.
already-sealed = The file is sealed already; nothing needs doing.
own-output = This is the earlier output of the file beside it. To work on it, choose it alone.
cancelled = Cancelled. What is signed is kept; start again to go on.
declined = Not confirmed, so nothing was signed or paid. A script confirms with --yes.
database-error = The database in the home folder cannot be used ({ $detail }). Check the disk and the permissions, or restore a backup. Do not delete it: it records what was paid.
database-newer = The database was written by a later version of Petschaft. Update Petschaft.
no-inputs = No PDF file was found there. Check the folder.
cannot-open = It could not be opened ({ $detail }). Open it yourself.
waiting-for-batch = Another batch is running. Waiting for it to end.
several-signers = The deeds are by { $count } signers. Each signer’s deeds get a session of their own.
pdfa-tagging = The file claims PDF/A level a, but its tagging is incomplete ({ $detail }). It meets level b, which is enough.
pdfa-unicode = { on-page }The font “{ $detail }” has no Unicode mapping, which the claimed level requires. Level b is enough.
pdfa-verapdf-level = By veraPDF, the file meets level b, which is enough, but not the level that it claims: { $detail }.
verbal-not-blank = The middle third of page { $page } is not blank, and the confirmation will cover it. Consider adding a Verbal page (--verbal).
verbal-sample = The Verbal’s wording is Petschaft’s sample. Check it against your canton’s law, and edit the template.
verbal-no-place = No place is set, so the Verbal shows the canton. Set notary.place.
verbal-after-signatures = A page is added after the file’s signatures. Validators will report that as a later change to them.
repaired = A repaired copy is used. The original is unchanged.
converted = A PDF/A-2b copy is used. The original is unchanged.
convert-differs = These pages of the copy look different from the original, or could not be compared: { $detail }. Look at them before you sign.
convert-dropped-attachments = The copy lacks { $count ->
        [one] one attachment
       *[other] { $count } attachments
    } of the original.
revisions-dropped = The validation data after the signature is left out of the sealed copy.
signing-sealed = The file is a sealed deed. With a further signature, the copy no longer verifies as one.
changed-since-shown = The file has changed on disk since it was shown, and was checked again. Look at it before you sign.
sealed-before = This content was sealed before. That deed was written again, without a new fee.
same-content = It has the same content as { $path }, so it got a copy of that result, without a fee.
sandbox-failed = The sandbox could not start ({ $detail }). Choose an empty folder.

## Cards

card-no-module = No card software was found. Install your card provider’s middleware, or set card.module.
card-module = The card module { $path } cannot be loaded ({ $detail }). Check card.module, or install the 64-bit middleware again.
card-absent = No card is plugged in. Plug in your signature card.
card-named-absent = The card “{ $name }” is not plugged in. Plug it in, or change card.token.
card-no-certificate = The card holds no matching certificate for signing. Check the card, and the setting card.certificate.
card-ambiguous = Several certificates could sign: { $detail }. Choose one in the settings (card.token, card.certificate).
card-no-key = The card has no private key for this certificate. Choose another certificate, or ask the card’s provider.
card-unsupported = The card cannot make the signature that is needed ({ $detail }). Update its middleware, or ask its provider.
card-removed = The card was removed. Plug it in. { remedy-rerun }
card-login = The card refused the login without saying why ({ $detail }). An attempt may have been used up, so check the PIN and the attempts left before you try again.
card-error = The card reported an error ({ $detail }). Plug it in again. { remedy-rerun }
card-wrong-signature = The card’s signature does not match its certificate, and was discarded. Ask the card’s provider.
claim-needs-rsa = This card signs with { $detail }, but UPReg’s claim needs plain RSA. Log in with a FIDO key instead (upreg.auth = webauthn).
chain-incomplete = The certificate of the issuer “{ $issuer }” cannot be found, so the chain is incomplete. Get it from your card’s provider, and add it to trust.roots.
pin-missing = No PIN was given, so nothing was signed. A script passes it with --pin-stdin.
pin-wrong = The PIN is wrong. One attempt was used; the card locks after a few. Check it before you try again.
pin-locked = The PIN is locked. Unlock it with the PUK in the card’s own software.
pin-expired = The PIN must be changed first. Change it in the card’s own software.
pin-too-short = This PIN is too short for the card. No attempt was used; type it again.
signature-pin-missing = The key wants its signature PIN, and none was given. With --pin-stdin it is the second line.
signature-pin-wrong = The signature PIN is wrong; it may differ from the card PIN. One attempt was used. Check it before you try again.
card-expiring = The card’s certificate expires on { $date }. Order a new one, and lodge it with UPReg again.
card-expired = The card’s certificate expired on { $date }. Order a new one, and lodge it with UPReg again.
card-waiting = The card was removed. Plug it in again within { $count } seconds, and the batch goes on.
pin-final-try = This is the last attempt: a wrong PIN locks the card.
pin-count-low = A wrong PIN was entered before, so few attempts are left.
use-pin-pad = Enter the PIN on the card reader.
pin-card = Card PIN
pin-signature = Signature PIN
certificate-facts = issued by { $issuer }, serial number { $serial }, valid until { $date }

## The network and timestamps

network-settings = The network settings cannot be used ({ $detail }). Check the section [network].
network-dns = DNS does not find { $host } ({ $detail }). Check the connection, and the setting network.dns.
network-connect = { $host } cannot be reached ({ $detail }). { remedy-network }
network-private = { $host } is on a private network, and is not visited for a stranger’s certificate. Add the issuer to trust.roots.
network-timeout = { $host } did not answer in time. { remedy-network }
network-interrupted = The connection to { $host } broke ({ $detail }). { remedy-network }
network-too-large = The answer of { $host } is implausibly large. { remedy-network }
network-redirect = { $host } redirects to { $detail }, which Petschaft does not follow. Check the address in the settings.
tls-certificate = The TLS certificate of { $host } is not acceptable ({ $detail }). Nothing was sent. Check the clock, and ask your IT whether a proxy opens the connection.
tls-common-name = The TLS certificate’s common name (CN) is “{ $name }”, not { $host }. Nothing was sent. { remedy-url }
caa-lookup = The CAA look-up failed ({ $detail }). { caa-facts } Ask your IT for a name server that answers CAA queries (network.dns).
caa-no-record = No CAA record says who may issue UPReg’s certificate. { caa-facts } Check upreg.caa_domain, or try another name server (network.dns).
caa-critical-tag = A CAA record has a critical tag that Petschaft does not know. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft does not know the CAA name of the server certificate’s issuer. { caa-facts } If the issuer is genuine, add it to upreg.caa_issuers; if it is your proxy, exempt UPReg from inspection.
caa-not-listed = The CAA records do not allow the server certificate’s issuer; someone may be intercepting the connection. { caa-facts } Tell your IT, and the Federal Office of Justice.
timestamp-unreachable = No timestamp could be had; the card’s signatures are kept. { $cause }
timestamp-refused = The timestamp service { $host } refused ({ $detail }); it may limit the number of requests. Wait, set timestamp.per_minute, or add a second service.
timestamp-login = The timestamp service { $host } wants a valid account ({ $detail }). Check timestamp.user and its password.
timestamp-invalid = The answer of { $host } is not a valid timestamp ({ $detail }). Check timestamp.url, or use another service.

## UPReg

upreg-not-found = UPReg does not know this address ({ $detail }). { remedy-url }
upreg-method = UPReg does not take this kind of request ({ $detail }). { remedy-report }
upreg-media-type = UPReg does not take the request’s format ({ $detail }). { remedy-report }
upreg-parameter = UPReg objects to a value ({ $detail }). Check canton, domain and timestamp service.
upreg-hash-mismatch = UPReg finds that the signature does not match the document ({ $detail }). { remedy-sign-again }
upreg-signature-unreadable = UPReg cannot read the signature ({ $detail }). Sign the original again, with another program if need be.
upreg-revision = UPReg objects to the revision number ({ $detail }). Try the other value of upreg.revision.
upreg-wrong-state = UPReg expected another step; the login may not have been finished ({ $detail }). { remedy-rerun }
upreg-provider = UPReg does not know the provider ({ $detail }). Correct or remove upreg.provider_id.
upreg-too-many = Too many transactions are open from your office ({ $detail }). Wait ten minutes. { remedy-rerun }
upreg-session-expired = The session at UPReg keeps expiring ({ $detail }). { remedy-rerun }
upreg-login-expired = The login at UPReg has expired ({ $detail }). { remedy-rerun }
upreg-certificate-shared = In UPReg, this certificate is also assigned to another person ({ $detail }). { remedy-authority }
upreg-certificate-unknown = UPReg knows nobody with this certificate ({ $detail }). Lodge it with UPReg; a renewed certificate must be lodged again.
upreg-no-function = UPReg has no active function for this certificate ({ $detail }). Check canton and domain. { remedy-authority }
upreg-signed-too-early = The signature dates from before the ordinance applied to this register ({ $detail }). { remedy-sign-again }
upreg-wrong-person = The deed was signed by someone other than the person who logged in ({ $detail }). Log in as the signer.
upreg-internal = UPReg has an internal error ({ $detail }). { remedy-later }
upreg-answer = The answer is not what UPReg should send ({ $detail }). { remedy-network }
reason-image-mismatch = UPReg’s confirmation does not match its own image. No fee was paid. { remedy-later }
reason-serial-mismatch = UPReg’s confirmation names another certificate than the signer’s. No fee was paid. { remedy-later }
stamp-unusable = UPReg’s image cannot be placed ({ $detail }). No fee was paid. { remedy-report }
seal-name-unexpected = The server would seal as “{ $name }”, which is not UPReg’s name. No fee was paid. Check upreg.url and trust.seal_name.
http-bad-request = The server calls the request faulty ({ $detail }). { remedy-report }
http-forbidden = Access to UPReg is forbidden ({ $detail }). Ask your IT whether a firewall blocks it.
http-not-found = Nothing answers at UPReg’s address ({ $detail }). { remedy-url }
http-method = The server does not take this kind of request ({ $detail }). { remedy-url }
http-timeout = The server says that the session is over ({ $detail }). { remedy-rerun }
http-conflict = The server reports a conflict in the register ({ $detail }). { remedy-authority }
http-media-type = The server does not take the request’s format ({ $detail }). { remedy-url }
http-too-many = The server gets too many requests ({ $detail }). { remedy-later }
http-server-error = The server has an error ({ $detail }). { remedy-later }
http-unavailable = UPReg is unavailable at the moment ({ $detail }). { remedy-later }
http-unexpected = The answer is not UPReg’s; it may be a proxy’s ({ $detail }). { remedy-network }
smaller-sessions = UPReg asks for fewer transactions. Waiting, then going on with { $count } at a time.
list-stored = The stored list of cantons is shown. { $cause }

## The login in the browser

login-listener = Petschaft cannot listen for the browser’s return ({ $detail }). Allow it in the firewall for this computer.
login-cancelled = The login was cancelled in the browser. { remedy-rerun }
login-failed = The login failed; UPReg’s page says why (“{ $detail }”). { remedy-rerun }
login-timeout = The time for the login has run out. { remedy-rerun }
login-not-seen = UPReg has not seen the login yet. Finish it in the browser.
browser-login = Log in to UPReg in the browser as { $name }, for { $count ->
        [one] one deed
       *[other] { $count } deeds
    }.
browser-warning = After the login, the browser may warn that the certificate of “localhost” is not trusted. That is Petschaft on this computer. You may go on past this one warning, or come back here and continue.
page-start = On to UPReg
page-start-text = Petschaft is taking you to UPReg’s login. If nothing happens, use the button.
page-button = Go to the login
page-authenticated = You are logged in
page-authenticated-text = Petschaft is sealing your deeds. You can close this tab.
page-cancelled = Login cancelled
page-cancelled-text = Nothing further is sealed, and what is signed is kept. You can close this tab.
page-failed = The login failed
page-failed-text = What is signed is kept. Start again in Petschaft.

## Settings

home-unknown = No home folder could be found. Name one with --home.
settings-syntax = { $path }, line { $line }, is not valid TOML ({ $detail }). Put text in straight quotes, as in canton = "BE".
setting-type = The setting { $key } has a value of the wrong kind ({ $detail }). Correct it.
setting-invalid = The value of { $key } is not allowed. Use: { $allowed }
setting-missing = The setting { $key } is missing. Enter it in the settings, or run: petschaft config set { $key } …
no-such-setting = There is no setting { $key }. Did you mean { $nearest }?
setting-unknown = The unknown setting { $key } is ignored. Did you mean { $nearest }?
profile-unknown = There is no profile “{ $name }”. The settings have: { $known }
certificate-file = { $path } is missing, or holds no certificate. Correct the path in the settings; PEM and DER work.
text-encoding = { $path }, line { $line }, is neither UTF-8 nor UTF-16. Save the file with the encoding UTF-8.
text-too-large = { $path } is larger than 16 MiB. Check that it is the right file.
template-placeholder = The template { $path } has the unknown placeholder { $name }. Use: { $known }
template-empty = The template { $path } has no text. Write one, or delete the file to get the sample back.
picture-unusable = The signature’s picture cannot be used ({ $detail }). Choose a PNG file in signature.picture.
verbal-on-presigned = A Verbal page cannot be added after the notary has signed. Add it before signing.
secret-missing = The keyring has no secret for { $name } ({ $detail }). Enter it in the settings, run “petschaft config secret { $name }”, or set { $variable }.
keyring-unavailable = The system’s keyring cannot be used ({ $detail }). Unlock it, or set the environment variable { $variable }.
trust-signer = The Swiss trusted list is signed by:
trust-confirmed = You have confirmed this signer.
trust-as-reported = This is the fingerprint that a third party reports for the list. Compare it with the one that the Confederation publishes.
trust-not-as-reported = Petschaft does not know this fingerprint. Confirm it only if the Confederation publishes the same.

## Diagnostics

check-settings = Settings
check-modules = Card software
check-card = Card
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Canton and domain
check-timestamp = Timestamp service
check-clock = Clock
check-trust = Trusted list
check-ghostscript = Ghostscript
clock-wrong = This computer’s clock is off by about { $count } minutes. Let the system set it automatically.
doctor-skipped = Not tested.
doctor-found = { $detail }
doctor-card = { $name }, valid until { $date }
doctor-proxy = Through { $detail }
doctor-system-proxy = As the system’s settings say.
doctor-no-proxy = None is used.
doctor-tls = The certificate of { $host } is valid.
doctor-caa = The issuer is allowed: { $detail }
doctor-ping = Answers at { $detail }
doctor-other-root = UPReg answers under another context root. Set upreg.url to { $detail }
doctor-list = Both are on UPReg’s list.
doctor-timestamp = Gave a valid timestamp: { $time }
doctor-clock = Agrees with the timestamp service.
doctor-trust = Current, and its signer is confirmed.
doctor-own-roots = Turned off in the settings.

## The Verbal page's sample wording

template-note = SAMPLE. Check the wording against your canton’s law before you use it.
    The first line is the heading. Lines that start with # are left out. Placeholders:
verbal-closing = No. { $number } · { $place }, { $date }
    The notary: { $notary }
verbal-deed-copy = Electronic copy of a deed
verbal-deed-copy-text = I certify that this electronic copy ({ $file }, pages before this one: { $pages }) agrees with the original deed on paper.
verbal-register-extract = Extract from a public register
verbal-register-extract-text = I certify that this extract ({ $file }, pages before this one: { $pages }) agrees with the entries in the register on this day.
verbal-paper-copy = Certified copy of a paper document
verbal-paper-copy-text = I certify that this electronic copy ({ $file }, pages before this one: { $pages }) agrees with the paper document that was shown to me.
verbal-electronic-copy = Certified copy of an electronic document
verbal-electronic-copy-text = I certify that this copy ({ $file }, pages before this one: { $pages }) agrees with the electronic document that was given to me.
    { $verification }
verbal-handwritten-signature = Certified handwritten signature
verbal-handwritten-signature-text = I certify that the handwritten signature on the document shown here ({ $file }, pages before this one: { $pages }) was made or acknowledged before me by the person named, whose identity I established.
verbal-electronic-signature = Certified electronic signature
verbal-electronic-signature-text = I certify that the electronic signature on this document ({ $file }, pages before this one: { $pages }) was made or acknowledged before me by the person named, whose identity I established.
    { $verification }
verbal-unsigned = The document bears no electronic signature.
verbal-verified = Result of checking its signatures: { $verdict } ({ $signatures }).
visible-signed-by = Electronically signed by

## Words that the window and the command line share

word-yes = yes
word-no = no
word-none = none
word-unknown = unknown
word-note = Note
word-error = Error
status-ready = Ready
status-not-ready = Not ready
status-sealed = Sealed
status-signed = Signed
status-skipped = Skipped
status-refused = Refused
status-failed = Failed
status-uncertain = Uncertain
progress-checking = Checking
progress-signing = Signing
progress-sealing = Sealing
propose-seal = { $count ->
        [one] One deed
       *[other] { $count } deeds
    } to seal for { $name }.
propose-sign = { $count ->
        [one] One document
       *[other] { $count } documents
    } to sign as { $name }.
propose-fee = UPReg charges CHF { $fee } for this.
summary-fee = Fee: CHF { $fee }
summary-stopped = The batch stopped
practice-banner = Practice: nothing here has legal effect, and nothing is charged.

## The command line

cli-go-on = Go on? (yes/no)
cli-stopping = Stopping once the calls under way have finished…
cli-browser-wait = You have { $count ->
        [one] one minute
       *[other] { $count } minutes
    }. If you have logged in and nothing happens, press Enter to continue. Ctrl-C cancels.
cli-see-copy = Look at the copy before you go on: { $path }
cli-signature-pin-or-same = Signature PIN (just Enter if the card has only one PIN)
cli-secret = Password or key
cli-trust-accept = To confirm it: petschaft trust --accept { $fingerprint }
sandbox-ready = The sandbox runs until Ctrl-C. The card’s PIN is { $pin }. In another terminal, try:
sandbox-no-card = SoftHSM is not installed, so the sandbox has no card. Install it (package softhsm2), or practise in the window.
help = Signs Swiss notarial deeds, and adds UPReg’s confirmation of authority
help-seal = Sign deeds and add the confirmation (CHF 2 each)
help-sign = Add the notary’s signature alone, to any PDF
help-check = Say whether files would be sealed, and if not, why
help-verify = Verify deeds and other signed PDFs
help-cards = List cards and their certificates
help-cantons = List UPReg’s cantons and domains
help-doctor = Test card, network and settings
help-trust = Show or confirm the signer of the Swiss trusted list
help-templates = Write the Verbal templates to the home folder, for editing
help-config = Show or change settings
help-config-show = Show all settings in force
help-config-get = Show one setting
help-config-set = Change one setting
help-config-unset = Remove one setting
help-config-secret = Store a password or key in the system’s keyring
help-sandbox = Run a practice UPReg on this computer
help-completions = Print a shell’s completion script
help-manual = Print the manual page
option-home = The folder with the settings and the database (or PETSCHAFT_HOME)
option-profile = A named set of settings
option-language = The language of messages
option-json = Print one JSON object a line
option-paths = Files or folders
option-out = The output folder; beside each input if absent
option-yes = Do not ask for confirmation
option-pin-stdin = Read the PIN from a line of standard input
option-presigned = Never sign: take the last signature as the notary’s
option-drop-later-revisions = Seal a copy without the validation data after the signature
option-retry-uncertain = Retry deeds whose answer was lost; may cost a second fee
option-again = Seal anew, for a new fee, what was sealed before
option-convert = Convert what is not PDF/A, through Ghostscript
option-repair = Use a repaired copy of a broken, unsigned file
option-visible = Show the notary’s signature on the Verbal page
option-verbal = Append a Verbal page of this kind
option-verbal-language = The language of the Verbal page
option-verbal-on-signed = Append the page even to files with signatures
option-place = The place on the Verbal page
option-first-number = The first deed’s number; the next free one if absent
option-offline = Fetch nothing from the network
option-report = Write a printable report to this PDF
option-accept = Confirm the signer with this fingerprint
option-key = A setting’s name, such as notary.canton
option-value = The new value
option-secret = Which secret; it is read from the terminal or standard input
option-dir = The sandbox’s folder
option-deeds = How many sample deeds to write
option-delay = Milliseconds to add to each request
option-distinct-stamps = Give each confirmation an image of its own
option-shell = The shell
pdfa-signature-appearance = The invisible signature “{ $detail }” lacks the appearance that PDF/A-1 formally requires. Nothing that is shown is affected. To avoid this, sign visibly or use PDF/A-2.

## The register

entry-not-sealed = The file has no confirmation from UPReg, so it is not entered. Seal it first.
entry-not-valid = Only a valid deed is entered. { $cause }
entry-exists = This file is in the register already, as { $name }.
entry-unknown = The register has no deed “{ $name }”. Name it by number and year, such as 17/2026.
entry-not-covered = No archive timestamp covers deed { $name } yet. Renew the evidence first (petschaft register renew).
reason-missing = A later version needs a reason. Give one.
date-unreadable = “{ $detail }” is not a date. Write 31.12.2026 or 2026-12-31.
copy-missing = The file of deed { $name } is missing: { $path }. Restore it from a backup, or check register.folder.
copy-altered = The file of deed { $name } does not match its hash: { $path }. Restore it from a backup.
remedy-backup = Restore the home folder from a backup, or import the last export into an empty one.
register-damaged = The register’s database is damaged ({ $detail }). { remedy-backup }
log-damaged = The register’s log was altered or cut off at record { $detail }. { remedy-backup }
index-damaged = The register’s index does not match record { $detail } of its log. Export the register, and import it into an empty home folder.
evidence-damaged = The evidence { $detail } is missing or altered. { remedy-backup }
renewal-damaged = The archive timestamp of { $time } does not match the register. { remedy-backup }
renewal-lapsed = An archive timestamp’s certificate expired on { $date }, before it was renewed. Renew the evidence now.
renewal-untrusted = The timestamp cannot serve as evidence, and was not kept. { $cause }
renewal-due = The last archive timestamp’s certificate expires on { $date }. Renew the evidence before then, with a service whose certificate lasts longer.
renewal-uncovered = { $count ->
        [one] One entry is
       *[other] { $count } entries are
    } not yet covered by an archive timestamp.
renewal-current = An archive timestamp covers all deeds. The next renewal is due on { $date }.
renewal-not-needed = The register is empty, so there is nothing to renew.
register-busy = A batch is running. Try again when it has ended.
register-postponed = The deeds are safe, but are not in the register yet; the next run enters them. { $cause }
register-not-empty = The register has records already. Import into an empty home folder (--home).
export-damaged = { $path } is missing or does not match its checksum, so nothing was imported. Use a whole export.
year-closed = The year { $year } is closed, and takes no further deeds. Enter it as a later version of one of its deeds, if that is what it is.
year-is-closed = Closed
year-not-over = The year { $year } is not over. Close it in the next.
register-intact = The register is intact: its log, its evidence and { $count ->
        [one] one entry
       *[other] { $count } entries
    }.
year-deeds = Deeds
year-versions = Later versions
year-numbers = Numbers
year-gaps = Gaps
year-fees = Fees
year-uncertain-fees = Possible further fees
year-uncertain = Uncertain requests
column-year = Year
column-number = Number
column-version = Version
column-sealed = Sealed
column-file = File
column-title = Title
column-parties = Parties
column-signer = Notary
column-canton = Canton
column-transaction = UPReg transaction
column-fee = Fee (CHF)
column-remark = Remark
column-hash = SHA-256
logged-enter = { $name } entered
logged-renew = Evidence renewed
logged-close = Year { $name } closed
logged-get = { $name } handed out
logged-evidence = Evidence record of { $name } handed out
logged-export = Register exported
logged-import = Register imported
help-register = Find, prove and account for sealed deeds
help-register-find = Search names, titles, parties and numbers
help-register-show = Show an entry, once its file has been checked
help-register-history = Show all versions of a deed
help-register-get = Write a deed’s file, once it has been checked
help-register-add = Verify and enter deeds that were sealed elsewhere
help-register-amend = Change title or parties, as a later version
help-register-renew = Cover all deeds with an archive timestamp
help-register-evidence = Write a deed’s evidence record (RFC 4998)
help-register-report = Show a year’s counts, gaps and fees
help-register-close = Close a past year
help-register-export = Write the whole register to an empty folder
help-register-import = Rebuild an empty register from an export
help-register-log = Show the log
help-register-check = Verify log, copies and evidence
option-text = Words to find; * and ? are wildcards
option-from = Sealed on or after this day
option-until = Sealed on or before this day
option-limit = At most this many
option-deed = Number and year, such as 17/2026
option-target = The file or folder to write to
option-title = A title for the register
option-party = A party, for the register; may be repeated
option-replaces = The deed of which this is a later version
option-reason = Why there is a later version
option-force = Renew even if it is not due
option-year = The year
option-csv = Also write the year’s table for Excel
option-folder = The export’s folder

## Swisscom's Registration Authority

ra-field-missing = The field { $field } is missing. Fill it in, as in: { $example }
ra-field-invalid = The field { $field } is not valid. Write it as in: { $example }
ra-field-ambiguous = The field { $field } can be read in more than one way, or a spreadsheet has cut it. Write it, as text, as in: { $example }
ra-use-case = The field { $field } does not go with the others. Give either msisdn, or idpAlias with userId; idpParams needs idpAlias.
ra-key-too-weak = Swisscom needs a signature with RSA of at least 3072 bits, but this key is { $detail }. Sign the unsigned PDF with such a card.
ra-row-shape = The row has more cells than there are headings. Put a value that holds the separator in quotes.
ra-file-unreadable = { $path } is not a list of people ({ $detail }). Save it as CSV with one heading for each field, or as JSON.
ra-unknown-column = The column “{ $name }” is unknown, and is not sent.
ra-code-page = The file is not UTF-8, and was read as Western European Excel writes it (Windows-1252). Check the accents in the names.
ra-rejected = Swisscom turned the request down ({ $detail }). Check the data, and whether Swisscom has your public key.
ra-login = Swisscom does not accept the login ({ $detail }). Check ra.tenant and its key.
ra-unavailable = Swisscom’s service is unavailable ({ $detail }). Check ra.url. { remedy-later }
ra-answer = The answer is not what Swisscom should send ({ $detail }). { remedy-network }
ra-retrying = Swisscom’s service is unavailable. Trying again shortly.
ra-imported = Swisscom has taken the evidence.
ra-registered = The person is registered for qualified signatures.
ra-not-registered = The person is not registered.
ra-known = Swisscom’s answer for this number:
ra-line = Row { $number }
ra-propose = The data and the evidence of { $count ->
        [one] one person
       *[other] { $count } people
    } will be sent to Swisscom.
help-ra = Register a client’s identity with Swisscom
help-ra-info = Test the connection
help-ra-public-key = Print the key that Swisscom must be given
help-ra-import = Send people’s data with their signed evidence
help-ra-verify = Ask whether a person is registered
help-ra-lookup = Show what Swisscom says of a mobile number
option-people = A CSV or JSON file of people
option-dry-run = Show how the data is read, and send nothing
option-pdf = Evidence PDF
option-msisdn = Mobile number
option-given-name = Given name
option-surname = Surname
option-country = Nationality (CH, DEU, …)
option-person-language = Language (DE, FR, IT, EN)
option-identity-type = Passport (PAS) or identity card (IDC)
option-serial-number = Document number
option-id-expiry-date = Valid until
option-date-of-birth = Date of birth (00 if unknown)
option-place-of-birth = Place of birth or origin
option-idp-alias = Identity provider’s alias
option-user-id = User identifier
option-consent-serial-number = Authenticator’s serial number
option-import-reference = Your reference
option-initial-assurance-level = Assurance level (3 or 4)
option-additional-attributes = Further attributes (JSON)
option-claimed-identity = Claimed identity
option-idp-params = Identity provider’s parameters (JSON)
option-terms-zertes = Signed terms for ZertES (PDF)
option-terms-eidas = Signed terms for eIDAS (PDF)
option-enforce-archive = For the archive only, not for signing
option-jurisdiction = Jurisdiction
option-context = Context (global if empty)

## The window

view-seal = Seal
view-verify = Verify
view-register = Register
view-ra = Identification
view-settings = Settings
view-diagnostics = Diagnostics
ui-cancel = Cancel
ui-close = Close
ui-continue = Continue
ui-back = Back
ui-finish = Done
ui-save = Save
ui-send = Send
ui-copy = Copy
ui-choose = Choose…
ui-reset = Reset
ui-try-again = Try again
ui-copied = Copied.
ui-saved = Saved as { $path }
ui-details = Details
ui-advanced = Advanced
ui-automatic = Automatic
ui-standard = Standard
ui-profile = Profile
ui-welcome = Welcome to Petschaft
ui-welcome-text = Sign your deeds and add UPReg’s confirmation of authority. Your deeds never leave this computer.
ui-set-up = Set up
ui-practise-first = Practise first
ui-practise = Practise
ui-practice = Practice
ui-practise-text = Practice needs no card, costs nothing and has no legal effect.
ui-end-practice = End practice
ui-practice-pin = The practice card’s PIN is { $pin }.
ui-step = Step { $number } of { $count }
step-function = Your function
step-function-text = Where are you entered in UPReg?
step-login = Card or FIDO key
step-login-text = How do you prove to UPReg who you are? Petschaft finds your card’s software by itself.
step-timestamp = Timestamp service
step-timestamp-text = A signature by card needs a qualified timestamp. Your card’s provider usually offers the service; some need an account.
step-test = Test the connection
step-test-text = Nothing is signed or paid. You can repeat this under Diagnostics.
auth-claim = Signature card
auth-claim-text = One PIN for the whole batch.
auth-webauthn = FIDO key
auth-webauthn-text = You log in to UPReg in the browser. For deeds that you sign elsewhere, too.
ui-no-card = No card
ui-card-ready = Card ready
ui-add-files = Add files…
ui-add-folder = Add folder…
ui-add-samples = Sample deeds
ui-clear = Clear list
ui-remove = Remove from the list
ui-seal-empty = Drop deeds here
ui-seal-empty-text = PDF files or whole folders. Each is checked at once; your originals are never changed.
ui-checking = Checking…
ui-pages = { $count ->
        [one] 1 page
       *[other] { $count } pages
    }
ui-files = { $count } files
ui-ready-count = { $count } ready
ui-unfit-count = { $count } not ready
ui-go-seal = Seal { $count ->
        [one] 1 deed
       *[other] { $count } deeds
    }
ui-go-sign = Sign { $count ->
        [one] 1 document
       *[other] { $count } documents
    }
ui-retry-failed = Retry the failed
ui-open-folder = Open folder
ui-progress = { $number } of { $count } done
ui-stored-as = Stored as { $path }
ui-resumed = The last batch was not finished. Start it again, and it goes on where it stopped.
stage-queued = Waiting
stage-signing = The card is signing…
stage-timestamping = Getting the timestamp…
stage-signed = Signed; waiting for the login
stage-authorising = Waiting for UPReg…
stage-confirming = Getting the confirmation…
stage-storing = Verifying and storing…
ui-options = Options
ui-verbal = Verbal page
ui-verbal-none = Already in the file
ui-edit-text = Edit text
ui-out = Output folder
ui-out-beside = beside each original
ui-parties = Parties, separated by semicolons
shape-presigned = The deeds are signed already
shape-convert = Convert what is not PDF/A
shape-repair = Repair broken files in a copy
shape-drop-later-revisions = Leave out validation data after the signature
shape-sign = Only sign, without UPReg’s confirmation
ui-convert = Convert to PDF/A
ui-repair = Use a repaired copy
ui-add-verbal = Add a Verbal page to each deed
ui-add-anyway = Add the page all the same
ui-drop-revisions = Use the signed version
ui-sign-with-card = Sign with the card
ui-pay-again = Try again, for a further CHF 2
ui-preview = Preview
ui-no-preview = This file cannot be shown.
ui-page-of = Page { $number } of { $count }
ui-previous-page = Previous page
ui-next-page = Next page
ui-zoom-in = Zoom in
ui-zoom-out = Zoom out
ui-page-incomplete = This page could not be drawn in full. Look at it in a PDF viewer before you sign.
ui-confirmation-place = The confirmation goes here
ui-move-signature = Drag, or use the arrow keys, to move the signature
ui-confirm-seal = Seal these deeds?
ui-confirm-sign = Sign these documents?
ui-do-seal = Seal and pay
ui-do-sign = Sign
ui-fee = Fee
ui-enter-pin = Enter the PIN
ui-same-pin = My card has only one PIN
ui-browser-title = Log in with your FIDO key
ui-time-left = Time left: { $time }
ui-logged-in = I have logged in, continue
ui-open-browser = Open the browser again
ui-quit-title = A batch is running
ui-quit-text = Petschaft finishes the calls under way, and then closes. The rest is offered again at the next start.
ui-quit = Stop and close
ui-keep-working = Keep working
ui-verify-empty = Drop a deed here to verify it
ui-verify-empty-text = It is verified on this computer, and is not uploaded anywhere.
ui-offline = Offline
ui-show-document = Show document
ui-show-as-signed = Show as it was signed
ui-save-report = Save report…
ui-enter = Enter in the register
ui-trust-show = Signer of the trusted list…
ui-trust-confirm = Confirm this signer
ui-search = Name, title, party or number
ui-from = From
ui-until = to
ui-date = DD.MM.YYYY
ui-newest-only = The newest { $count } are shown. Narrow the search to see others.
ui-register-empty = No deeds yet
ui-register-empty-text = Each deed that you seal is entered here by itself.
ui-nothing-found = Nothing found
ui-nothing-found-text = Try fewer words, or * for any letters.
ui-add-deed = Enter a deed…
ui-year = Year’s report
ui-upkeep = Check and export
ui-renew = Renew the evidence
ui-open-and-verify = Open and verify
ui-save-copy = Save a copy…
ui-save-evidence = Save evidence record…
ui-amend = Title and parties
ui-later-version = Later version
ui-version-text = Nothing in the register is changed or deleted. This makes a later version, linked to the present one.
ui-history = History
ui-save-table = Save table for Excel…
ui-close-year = Close the year
ui-close-year-text = A closed year takes no further deeds. This cannot be undone.
ui-close-for-good = Close for good
ui-check-register = Check the register
ui-export = Export to an empty folder…
ui-import = Import…
ui-log = Log
ui-ra-title = Identification at Swisscom
ui-ra-text = Register a person whom you have identified face to face, so that they can sign with a qualified signature. Petschaft stores none of this.
ui-ra-verify = Registered already?
ui-ra-lookup = Look up the number
ui-ra-list = From a list…
ui-ra-register = Register
ui-ask-eidas = Ask under eIDAS instead of ZertES
ui-public-key = Public key
ui-diagnostics-text = The report holds no password and no document’s name, so you can pass it to your IT.
ui-testing = Testing…
ui-test-again = Test again
ui-copy-report = Copy the report
health-ok = in order
health-warning = warning
health-failed = failed
health-skipped = not tested
ui-open-home = Open the home folder
ui-settings-broken = The settings cannot be read
ui-secret-hint = kept in the system’s keyring
ui-secret-stored = Stored in the system’s keyring.
signature-pin-ask = Ask if the card wants one
signature-pin-same = The same as the card PIN
signature-pin-separate = A PIN of its own
setting-language = Language
setting-notary-canton = Canton
setting-notary-domain = Domain
setting-notary-place = Place on the Verbal page
setting-notary-name = Name on the Verbal page
setting-upreg-auth = Login at UPReg
setting-upreg-url = UPReg’s address
setting-card-certificate = Certificate
setting-card-signature-pin = Signature PIN
setting-card-module = Card module (PKCS#11)
setting-signature-visible = Visible signature
setting-signature-picture = Picture in the visible signature
setting-timestamp-url = Address
setting-timestamp-user = User name, if any
setting-timestamp-fallback-url = Second service’s address
setting-timestamp-fallback-user = Second service’s user name
setting-timestamp-per-minute = Timestamps a minute, at most
setting-trust-trusted-list = Use the Swiss trusted list
setting-trust-roots = Further trusted roots
setting-trust-cantonal-seals = Certificates of cantonal seals
setting-register-copies = Keep a write-once copy of each deed
setting-register-folder = Folder of the copies
setting-ra-tenant = Tenant
setting-ra-url = Address
setting-network-proxy = Proxy (system, none or an address)
setting-network-dns = Name servers
setting-network-tls-roots = Further roots for HTTPS
setting-documents-verbal-page = Verbal page (-1 is the last)
setting-documents-ghostscript = Ghostscript program
setting-documents-verapdf = veraPDF program
