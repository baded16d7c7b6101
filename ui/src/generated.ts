// Made from the Rust types by the test in src-tauri/tests. Do not edit.
export type Answer = { "answer": "yes" } | { "answer": "resend" } | { "answer": "pin", pin: string, };
export type Area = { left: number, top: number, width: number, height: number, };
export type Audit = { intact: boolean, entries: number, records: number, 
/**
 * What is damaged.
 */
problems: Array<Notice>, };
export type Auth = "claim" | "webauthn";
export type Batch = { task: Task, rows: Array<Row>, retry_uncertain: boolean, again: boolean, };
export type Candidate = { 
/**
 * In the file; 1 for a form.
 */
line: number, 
/**
 * Null if something is wrong.
 */
summary: string | null, problems: Array<Notice>, };
export type Cantons = { cantons: Array<Named>, domains: Array<Named>, 
/**
 * Why the list may be out of date.
 */
warning: Notice | null, };
export type Card = { 
/**
 * The PKCS#11 module; found by itself if absent.
 */
module: string | null, 
/**
 * The card's label or serial number, if there are several.
 */
token: string | null, 
/**
 * The certificate's label, serial number, holder or SHA-256, if there are several.
 */
certificate: string | null, 
/**
 * For keys that want a PIN with every signature.
 */
signature_pin: SignaturePin, 
/**
 * How long a batch waits for a card that was pulled out.
 */
wait_seconds: number, 
/**
 * Environment variables that the module reads, such as SOFTHSM2_CONF.
 */
environment: { [key in string]: string }, };
export type CardView = { token: string, serial: string, manufacturer: string, model: string, module: string, pin_pad: boolean, certificates: Array<CertificateView>, warnings: Array<Notice>, };
export type CertificateView = { label: string, holder: string, issuer: string, serial: string, 
/**
 * SHA-256, in hex.
 */
fingerprint: string, 
/**
 * Such as `RSA 3072`.
 */
key: string, 
/**
 * In RFC 3339.
 */
not_after: string, 
/**
 * The same day as people write it.
 */
expires: string, non_repudiation: boolean, 
/**
 * Whether Petschaft would sign with it.
 */
chosen: boolean, };
export type Change = { 
/**
 * Such as `notary.canton`.
 */
key: string, 
/**
 * As typed: text, or TOML for a number, a list or a table. None removes the setting.
 */
value: string | null, };
export type CheckLine = { input: string, ready: boolean, 
/**
 * The claimed level, such as `2b`, if the file conforms to it.
 */
pdfa: string | null, 
/**
 * Why it is not ready, and the warnings.
 */
problems: Array<CheckProblem>, pages: number | null, 
/**
 * Of the input as it was checked.
 */
sha256: string | null, 
/**
 * The holder of the signature that is taken as the notary's, if the file has it already.
 */
signer: string | null, 
/**
 * The option that may make it ready, if one is not given yet.
 */
mend: Mend | null, 
/**
 * A guess from what the file is, should it need a Verbal page.
 */
suggested_verbal: VerbalKind | null, };
export type CheckProblem = { 
/**
 * True if it does not stand in the way.
 */
warning: boolean, 
/**
 * Stable across releases and languages.
 */
code: string, message: string, 
/**
 * For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
 */
clause?: string, 
/**
 * With `clause`: the page, the rule and what breaks it, for a specialist.
 */
detail?: string, 
/**
 * True for a warning that only says what was done, and asks for no look.
 */
quiet?: boolean, };
export type ConfirmationView = { transaction: string, 
/**
 * One sentence for each of the notary's functions.
 */
functions: Array<string>, cantons: Array<string>, };
export type Csc = { 
/**
 * Such as https://sign.example/csc/v1. The version is read from the path.
 */
url: string | null, 
/**
 * Needed only if there are several.
 */
credential: string | null, 
/**
 * For the login in the browser. Without it, a bearer token is taken from PETSCHAFT_CSC_TOKEN or the keyring.
 */
client_id: string | null, 
/**
 * The browser returns to http://127.0.0.1:PORT/callback; 0 takes a free port.
 */
redirect_port: number, 
/**
 * The account, if the provider wants an account_token.
 */
account: string | null, };
export type Description = { title: string | null, parties: Array<string>, };
export type Diagnosis = { 
/**
 * Such as `card` or `caa`.
 */
check: string, title: string, state: Health, code: string, message: string, 
/**
 * The setting that would mend it, for the user to accept.
 */
offer: Change | null, };
export type Documents = { 
/**
 * The Verbal page: 1 is the first, -1 the last, -2 the one before it.
 */
verbal_page: number, 
/**
 * A veraPDF program, whose verdict then replaces the built-in PDF/A check.
 */
verapdf: string | null, 
/**
 * Ghostscript, for the few files that cannot be mended; found by itself if absent.
 */
ghostscript: string | null, 
/**
 * LibreOffice's `soffice`, for Word and OpenDocument files; found by itself if absent.
 */
libreoffice: string | null, 
/**
 * Whether a folder gives its pictures and office documents too. On the command line, only with `--convert`.
 */
other_files: boolean, 
/**
 * A deed of more megabytes than this gets a warning; 0 for none.
 */
large_mb: number, };
export type EntryView = { 
/**
 * Such as `17/2026`, or `17/2026.2` for a later version.
 */
name: string, year: number, number: number, version: number, 
/**
 * The name of the version that it replaces.
 */
replaces: string | null, reason: string | null, 
/**
 * Of sealing, in RFC 3339.
 */
time: string, 
/**
 * The same as people write it.
 */
sealed: string, file_name: string, sha256: string, signer: string, 
/**
 * Of the UPReg that sealed it.
 */
host: string, canton: string, transaction: string, fee_chf: number, title: string | null, parties: Array<string>, 
/**
 * The copy, or else where the file was when it was entered.
 */
path: string, };
export type Event = { "event": "checked", done: number, } | { "event": "stage", index: number, stage: Stage, } | { "event": "finished", index: number, line: Line, } | { "event": "notice", notice: Notice, } | { "event": "waiting", notice: Notice, } | { "event": "browser", url: string, seconds: number, signer: string, deeds: number, } | { "event": "approval", notice: Notice, seconds: number, url: string | null, } | { "event": "resumed" };
export type FeeView = { 
/**
 * What `register settle` knows it by, such as `12.1`.
 */
id: string, 
/**
 * In RFC 3339.
 */
time: string, 
/**
 * The same as people write it.
 */
requested: string, file_name: string, 
/**
 * Where its input was last; empty if that is not known.
 */
input: string, signer: string, transaction: string, fee_chf: number, 
/**
 * Whether its order has become a deed since, by another fee.
 */
sealed_since: boolean, 
/**
 * Whether it is on the invoice; null until it is settled.
 */
charged: boolean | null, };
export type File = { id: number, 
/**
 * Below the folder that was added.
 */
name: string, path: string, 
/**
 * From 1, among the orders for this file.
 */
serial: number, 
/**
 * What an orders file or an unfinished batch says of it; none if nothing does.
 */
wishes: Wishes | null, };
export type Health = "ok" | "warning" | "failed" | "skipped";
export type ImportLine = { 
/**
 * In the file; 1 for flags.
 */
line: number, 
/**
 * `imported`, `refused` or `failed`.
 */
status: string, 
/**
 * The evidence's identifier at Swisscom.
 */
id: string | null, evidence_status: string | null, 
/**
 * Everything that is wrong with the row.
 */
problems: Array<Notice>, 
/**
 * What keeps an imported person from signing as was asked for.
 */
warnings: Array<Notice>, 
/**
 * Stable across releases and languages.
 */
code: string, message: string, 
/**
 * For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
 */
clause?: string, 
/**
 * With `clause`: the page, the rule and what breaks it, for a specialist.
 */
detail?: string, 
/**
 * True for a warning that only says what was done, and asks for no look.
 */
quiet?: boolean, };
export type Kind = "signature" | "seal" | "cantonal-seal" | "timestamp";
export type Language = "de" | "fr" | "it" | "en";
export type Line = { input: string, output: string | null, status: Status, 
/**
 * Null if all went well.
 */
code: string | null, message: string | null, 
/**
 * Such as `17/2026`. Null without an output, and for a new deed that gets its number only when it is entered.
 */
number: string | null, 
/**
 * Whether this run was, or may have been, charged for it.
 */
charged: boolean, warnings: Array<Notice>, };
export type ListSigner = { subject: string, issuer: string, 
/**
 * Of the certificate, in RFC 3339.
 */
valid_from: string, valid_until: string, 
/**
 * When the list was issued.
 */
list_issued: string, 
/**
 * SHA-256, in hex.
 */
fingerprint: string, 
/**
 * Where the list's publisher states its signer.
 */
compare_at: string, 
/**
 * Whether it is the fingerprint that Petschaft has heard of.
 */
as_reported: boolean, 
/**
 * Whether the settings already accept it.
 */
confirmed: boolean, 
/**
 * Whether the settings accept other signers, and not this one.
 */
changed: boolean, services: number, 
/**
 * Why the list is not used, even if this signer is confirmed.
 */
objection: Notice | null, 
/**
 * The above in words, as pairs of a label and a text.
 */
details: Array<[string, string]>, 
/**
 * What the user should know and do.
 */
advice: Array<string>, };
export type LogView = { sequence: number, time: string, action: string, 
/**
 * The deed or the year concerned.
 */
subject: string | null, hash: string, 
/**
 * The above in words.
 */
text: string, };
export type Mend = "repair" | "convert";
export type Named = { value: string, name: string, };
export type Network = { 
/**
 * Name servers, such as 127.0.0.1:5353. When set, they answer every look-up.
 */
dns: Array<string>, 
/**
 * Files with further roots for HTTPS.
 */
tls_roots: Array<string>, 
/**
 * system, none, or a URL.
 */
proxy: string, requests_per_host: number, 
/**
 * For each call but the paid one, from connecting to the end of the answer. An upload that goes on extends it.
 */
timeout_seconds: number, };
export type Notary = { 
/**
 * Two letters, such as BE.
 */
canton: string | null, 
/**
 * From UPReg's list, such as upreg or hreg.
 */
domain: string, 
/**
 * On the Verbal page; the certificate's holder if absent. Swisscom needs it, and a service must sign in this name.
 */
name: string | null, 
/**
 * On the Verbal page.
 */
place: string | null, };
export type Notice = { 
/**
 * Stable across releases and languages.
 */
code: string, message: string, 
/**
 * For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
 */
clause?: string, 
/**
 * With `clause`: the page, the rule and what breaks it, for a specialist.
 */
detail?: string, 
/**
 * True for a warning that only says what was done, and asks for no look.
 */
quiet?: boolean, };
export type NumberState = "open" | "free" | "void";
export type PageView = { width: number, height: number, };
export type PinKind = "card" | "pin" | "password" | "code";
export type PinRequest = { 
/**
 * Such as that this is the last attempt.
 */
warning: Notice | null, kind: PinKind, 
/**
 * Whether `Resend` is an answer.
 */
may_resend: boolean, 
/**
 * The PIN that the key wants with each signature, as against the card's.
 */
for_signature: boolean, 
/**
 * Whether `SameAsCardPin` is an answer.
 */
may_be_same: boolean, 
/**
 * Whether a wrong answer may lock the PIN.
 */
is_last_try: boolean, 
/**
 * The card's label, or the service.
 */
token: string, holder: string, };
export type PreviewView = { 
/**
 * Of the input as it was read.
 */
sha256: string, pages: Array<PageView>, 
/**
 * From 0. The confirmation goes into its middle third.
 */
verbal_page: number | null, 
/**
 * Where on the Verbal page the notary's signature would be shown.
 */
signature: Area | null, 
/**
 * If it goes into a field that the file has, that field's page instead, from 0. It cannot be moved then.
 */
field_page: number | null, 
/**
 * Whether this is a converted, shrunk or repaired copy.
 */
is_copy: boolean, };
export type Proposal = { task: Task, 
/**
 * None if no card is needed.
 */
card_holder: string | null, 
/**
 * How often a signing service will ask for her approval.
 */
approvals: number, signers: Array<SignerGroup>, deeds: Array<ProposedDeed>, fee_chf: number, 
/**
 * Whether a login in the browser will follow.
 */
browser: boolean, practice: boolean, warnings: Array<Notice>, };
export type ProposedDeed = { input: string, 
/**
 * The converted or repaired copy that is signed in its place.
 */
copy: string | null, 
/**
 * The kind of the Verbal page that is added.
 */
verbal: VerbalKind | null, 
/**
 * What sets its text apart: another language, a wording of its own, and the values in it.
 */
wording: Array<string>, title: string | null, 
/**
 * Such as `17/2026`; none if it gets one only when it is entered.
 */
number: string | null, warnings: Array<Notice>, };
export type Question = { 
/**
 * As the template writes it. Case does not count.
 */
name: string, is_required: boolean, };
export type Ra = { url: string, 
/**
 * The key is in the system's keyring, or in PETSCHAFT_RA_KEY.
 */
tenant: string | null, };
export type Register = { 
/**
 * Whether a write-once copy of each deed is kept.
 */
copies: boolean, 
/**
 * Where the copies are kept.
 */
folder: string, 
/**
 * Whether the window renews the evidence by itself when that is due.
 */
renew: boolean, };
export type Registration = { 
/**
 * Whether the person can make a qualified signature.
 */
registered: boolean, 
/**
 * The answer does not tell either way.
 */
unclear: boolean, 
/**
 * The service's answer as it came.
 */
answer: unknown, 
/**
 * Stable across releases and languages.
 */
code: string, message: string, 
/**
 * For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
 */
clause?: string, 
/**
 * With `clause`: the page, the rule and what breaks it, for a specialist.
 */
detail?: string, 
/**
 * True for a warning that only says what was done, and asks for no look.
 */
quiet?: boolean, };
export type RenewalStatus = { 
/**
 * Whether `register renew` has work to do.
 */
due: boolean, 
/**
 * Deeds that no archive timestamp covers yet.
 */
uncovered: number, 
/**
 * When the last timestamp's certificate expires, in RFC 3339.
 */
expires: string | null, 
/**
 * Stable across releases and languages.
 */
code: string, message: string, 
/**
 * For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
 */
clause?: string, 
/**
 * With `clause`: the page, the rule and what breaks it, for a specialist.
 */
detail?: string, 
/**
 * True for a warning that only says what was done, and asks for no look.
 */
quiet?: boolean, };
export type Resumed = { files: Array<File>, task: Task, out: string | null, };
export type RevisionCount = "signatures" | "file";
export type RevocationState = "not-offered" | "good" | "unknown" | "revoked";
export type Row = { id: number, wishes: Wishes, 
/**
 * The file's SHA-256 as the user last saw it.
 */
shown: string | null, };
export type RuleView = { rule: string, title: string, verdict: Verdict, problems: Array<Notice>, };
export type Search = { text: string, 
/**
 * `31.12.2026` or `2026-12-31`.
 */
from: string | null, until: string | null, 
/**
 * Of the number.
 */
year: number | null, limit: number | null, };
export type Secret = "timestamp" | "timestamp-fallback" | "ra" | "swisscom-secret" | "swisscom-token-key" | "swisscom-password" | "csc-token" | "csc-secret";
export type Session = { language: Language, 
/**
 * Null if they cannot be read; `notices` then says why.
 */
settings: Settings | null, notices: Array<Notice>, 
/**
 * The sandbox's PIN, while it runs in this window.
 */
practice_pin: string | null, 
/**
 * The password and the notary's name at its signing services.
 */
practice_account: [string, string] | null, profile: string | null, profiles: Array<string>, version: string, };
export type Settings = { 
/**
 * The system's language if absent.
 */
language: Language | null, 
/**
 * Set in a sandbox's home, so that its deeds are shown as practice.
 */
practice: boolean, notary: Notary, upreg: Upreg, signer: Signer, card: Card, swisscom: Swisscom, csc: Csc, timestamp: Timestamp, trust: Trust, network: Network, documents: Documents, signature: VisibleSignature, register: Register, ra: Ra, };
export type SignaturePin = "ask" | "same" | "separate";
export type SignatureView = { field: string, kind: Kind, 
/**
 * The signed bytes are unchanged, and the certificate's key signed them.
 */
intact: boolean, 
/**
 * The certificate has a sound chain to a trust anchor, and was neither expired nor revoked.
 */
trusted: boolean, 
/**
 * The certificate's common name.
 */
signer: string | null, 
/**
 * Of the timestamp, in RFC 3339.
 */
time: string | null, 
/**
 * Whether that timestamp is believed.
 */
time_proven: boolean, 
/**
 * Its own, also within a deed.
 */
verdict: Verdict, steps: Array<StepView>, format: string, algorithm: string | null, weak: boolean, 
/**
 * Null if only the trusted list could tell, and it is not in use.
 */
qualified: boolean | null, revocation: RevocationState, 
/**
 * The holders of the certificates, from the signer up.
 */
chain: Array<string>, 
/**
 * The revision that it covers whole, from 1; null if it covers none whole.
 */
revision: number | null, 
/**
 * The length of the file when it was signed.
 */
signed_bytes: number, 
/**
 * The kinds of change since.
 */
later_changes: Array<string>, 
/**
 * All of the above in words, as pairs of a label and a text.
 */
details: Array<[string, string]>, problems: Array<Notice>, };
export type Signer = { 
/**
 * What makes the notary's signature.
 */
kind: SignerKind, 
/**
 * How long to wait for an approval or a login at a service, if that allows as long.
 */
approval_seconds: number, };
export type SignerGroup = { name: string, deeds: number, };
export type SignerKind = "card" | "swisscom" | "csc";
export type SignerStatus = { kind: SignerKind, 
/**
 * A service's host, or Swisscom with the mobile number.
 */
service: string | null, 
/**
 * Whether a card is there, or a service has the settings that it needs.
 */
ready: boolean, 
/**
 * None without a card, and for a CSC service that has not been used yet.
 */
holder: string | null, 
/**
 * Why it is not ready, or what to heed.
 */
notices: Array<Notice>, };
export type Stage = "signing" | "timestamping" | "signed" | "authorising" | "confirming" | "storing";
export type Status = "sealed" | "signed" | "prepared" | "skipped" | "refused" | "failed" | "uncertain";
export type Step = "format" | "signer" | "integrity" | "strength" | "time" | "chain" | "revocation" | "document";
export type StepView = { step: Step, 
/**
 * Null if an earlier step has ended the validation.
 */
verdict: Verdict | null, };
export type Succession = { 
/**
 * Such as `17/2026`.
 */
replaces: string, reason: string, };
export type Summary = { 
/**
 * Sealed, signed or prepared.
 */
done: number, skipped: number, refused: number, failed: number, uncertain: number, 
/**
 * At most.
 */
fee_chf: number, 
/**
 * Why the whole batch stopped.
 */
stopped: Notice | null, };
export type Swisscom = { 
/**
 * The notary's mobile number, as Swisscom knows it.
 */
msisdn: string | null, 
/**
 * From Swisscom. Its secret is in the system's keyring.
 */
client_id: string | null, 
/**
 * The office's client certificate, as PKCS #12 or PEM. Its password is in the system's keyring.
 */
certificate: string | null, 
/**
 * A PEM file with its key, if that is a file of its own.
 */
key: string | null, 
/**
 * The broker's host for mutual TLS.
 */
url: string, 
/**
 * The address to which hashes are sent for signing must lie within one of these.
 */
domains: Array<string>, 
/**
 * The kind of signature. Only the default is a qualified one of Swiss law.
 */
credential: string, 
/**
 * The most deeds for one approval.
 */
per_approval: number, };
export type Task = "prepare" | "sign" | "seal";
export type TemplateView = { text: string, questions: Array<Question>, 
/**
 * Whether it is Petschaft's own, which nobody has checked against a canton's law.
 */
is_sample: boolean, };
export type Timestamp = { 
/**
 * An RFC 3161 service for qualified timestamps.
 */
url: string | null, 
/**
 * For basic authentication; the password is in the system's keyring.
 */
user: string | null, 
/**
 * Used when the first service fails.
 */
fallback_url: string | null, fallback_user: string | null, 
/**
 * At most this many requests a minute; no limit if absent.
 */
per_minute: number | null, 
/**
 * Seal even if neither the trusted list nor `trust.roots` cover the service.
 */
allow_unqualified: boolean, };
export type Trust = { 
/**
 * Files with further roots for signatures and timestamps. Where `seal_name` is set, for the seal too.
 */
roots: Array<string>, 
/**
 * Files with further roots that may issue UPReg's seal.
 */
seal_roots: Array<string>, 
/**
 * Whether to use the Swiss trusted list.
 */
trusted_list: boolean, trusted_list_url: string, 
/**
 * The SHA-256 of each certificate that may sign the list. `petschaft trust` adds one.
 */
trusted_list_signers: Array<string>, 
/**
 * The common name in UPReg's seal. Either of its legal names stands for both.
 */
seal_name: string, 
/**
 * Files with the certificates of cantonal seals.
 */
cantonal_seals: Array<string>, };
export type UncertainCharge = { time: string, file_name: string, transaction: string, };
export type UnenteredNumber = { number: number, state: NumberState, 
/**
 * Of the input for which it was taken.
 */
file_name: string, };
export type Update = { "update": "added", files: Array<File>, } | { "update": "left-out", files: Array<File>, } | { "update": "dragging", over: boolean, } | { "update": "checked", round: number, id: number, line: CheckLine, } | { "update": "verified", id: number, line: VerifyLine, } | { "update": "card", status: SignerStatus, } | { "update": "diagnosed", diagnosis: Diagnosis, } | { "update": "batch", event: Event, } | { "update": "stored", index: number, id: number, } | { "update": "confirm", proposal: Proposal, } | { "update": "pin", request: PinRequest, } | { "update": "noticed", notice: Notice, } | { "update": "close-asked" };
export type Upreg = { 
/**
 * With the context root.
 */
url: string, 
/**
 * /zulab/authenticate on the host of `url` if absent.
 */
authenticate_url: string | null, auth: Auth, 
/**
 * The domain whose CAA records must name the server certificate's issuer.
 */
caa_domain: string, 
/**
 * Issuers' organisations and their CAA names, besides the built-in ones.
 */
caa_issuers: { [key in string]: Array<string> }, 
/**
 * Sent with the browser login, if the Federal Office of Justice has assigned one.
 */
provider_id: string | null, 
/**
 * What the `revision` of RT1 counts.
 */
revision: RevisionCount, 
/**
 * Only warn if the `h` in UPReg's reason is no hash of the image that Petschaft knows.
 */
allow_unknown_hash: boolean, 
/**
 * How long to wait for the browser login. A session lasts 600 seconds.
 */
login_seconds: number, 
/**
 * How long to wait for the answer to the paid call. Giving up does not take back its fee.
 */
seal_seconds: number, };
export type VerbalKind = "deed-copy" | "register-extract" | "paper-copy" | "electronic-copy" | "handwritten-signature" | "electronic-signature";
export type Verdict = "valid" | "indeterminate" | "invalid";
export type VerifyLine = { input: string, 
/**
 * Of the file; null if it could not be read as a PDF.
 */
sha256: string | null, verdict: Verdict, 
/**
 * True for a valid sealed deed.
 */
deed: boolean, 
/**
 * Of the finding that decides the verdict.
 */
code: string, 
/**
 * The result in a plain sentence, then its reason or its remarks.
 */
message: string, 
/**
 * What must not be missed although the verdict is `valid`, such as a party's signature that is not.
 */
remarks: Array<Notice>, 
/**
 * The rules of Art. 17; none for a file without a seal.
 */
rules: Array<RuleView>, confirmation: ConfirmationView | null, 
/**
 * Oldest first.
 */
signatures: Array<SignatureView>, };
export type VisibleSignature = { 
/**
 * Whether the notary's signature is shown on the Verbal page.
 */
visible: boolean, 
/**
 * A PNG to show beside the name.
 */
picture: string | null, 
/**
 * From the page's left edge to the signature's.
 */
left_mm: number, 
/**
 * From the page's upper edge to the signature's.
 */
top_mm: number, };
export type Wishes = { 
/**
 * None if the file has its Verbal page already.
 */
verbal: VerbalKind | null, language: Language | null, place: string | null, template: string | null, values: { [key in string]: string }, on_signed: boolean, number: number | null, 
/**
 * Where the run of numbers starts, for those without one of their own.
 */
first_number: number | null, 
/**
 * Whether the signature is shown; as in the settings if absent.
 */
visible: boolean | null, title: string | null, parties: Array<string>, presigned: boolean, drop_later_revisions: boolean, repair: boolean, convert: boolean, shrink: boolean, cover: boolean, };
export type YearReport = { year: number, 
/**
 * UPReg's, whose books these are.
 */
host: string, 
/**
 * Whose books these are. The figures are their sums.
 */
signers: Array<string>, closed: boolean, 
/**
 * Numbered in this year.
 */
deeds: number, 
/**
 * Sealed in this year, whenever their first version was.
 */
later_versions: number, lowest: number | null, highest: number | null, 
/**
 * The first and last of each run of numbers without a deed, from 1 up to the highest that is entered or void.
 */
gaps: Array<[number, number]>, 
/**
 * The numbers that were given out, and have no deed. The other gaps were never given out.
 */
unentered: Array<UnenteredNumber>, fee_chf: number, uncertain: Array<UncertainCharge>, 
/**
 * What the invoice may show beyond `fee_chf`.
 */
uncertain_fee_chf: number, 
/**
 * What it does show beyond that, by the notary's word: fees that gave no deed, and are settled as charged.
 */
lost_fee_chf: number, 
/**
 * All of the above in words, as pairs of a label and a text.
 */
details: Array<[string, string]>, };
export interface Calls {
  launch: { arguments: object, result: Session };
  reload: { arguments: object, result: Session };
  change_settings: { arguments: { changes: Array<Change> }, result: Session };
  use_profile: { arguments: { profile: string | null }, result: Session };
  practise: { arguments: { on: boolean }, result: Session };
  open_home: { arguments: object, result: null };
  open_phone: { arguments: object, result: null };
  pick_setting_file: { arguments: { extensions: Array<string> }, result: string };
  store_secret: { arguments: { secret: Secret, value: string }, result: null };
  cantons: { arguments: object, result: Cantons };
  cards: { arguments: object, result: Array<CardView> };
  card_status: { arguments: object, result: SignerStatus };
  diagnose: { arguments: object, result: null };
  list_signer: { arguments: object, result: ListSigner };
  confirm_list_signer: { arguments: { fingerprint: string }, result: Session };
  zoom: { arguments: { factor: number }, result: null };
  template_text: { arguments: { kind: VerbalKind, language: Language }, result: string };
  template: { arguments: { kind: VerbalKind, language: Language, own: string | null }, result: TemplateView };
  save_template: { arguments: { kind: VerbalKind, language: Language, text: string }, result: null };
  pick_files: { arguments: object, result: null };
  pick_folder: { arguments: object, result: null };
  pick_orders: { arguments: object, result: null };
  add_samples: { arguments: object, result: null };
  pick_out: { arguments: { beside: boolean }, result: string | null };
  add_copy: { arguments: { id: number, serial: number }, result: File };
  check: { arguments: { rows: Array<Row>, task: Task, round: number }, result: Array<[number, Notice]> };
  preview: { arguments: { row: Row, task: Task, position: number }, result: [number, PreviewView] };
  preview_original: { arguments: { id: number }, result: [number, PreviewView] };
  differences: { arguments: { copy: number, original: number, index: number }, result: Array<Area> | null };
  resume: { arguments: object, result: Resumed | null };
  forget_batch: { arguments: object, result: null };
  run: { arguments: { batch: Batch }, result: Summary };
  answer: { arguments: { answer: Answer }, result: null };
  cancel: { arguments: object, result: null };
  proceed: { arguments: object, result: null };
  open_login: { arguments: object, result: null };
  open_output: { arguments: object, result: null };
  open_file: { arguments: { id: number, folder: boolean }, result: null };
  forget_results: { arguments: object, result: null };
  save_receipt: { arguments: object, result: string };
  quit: { arguments: object, result: null };
  verify: { arguments: { ids: Array<number>, offline: boolean }, result: Array<Notice> };
  preview_revision: { arguments: { id: number, length: number | null }, result: [number, PreviewView] };
  save_report: { arguments: { id: number, offline: boolean }, result: string };
  open_book: { arguments: { signer: string | null }, result: [Array<string>, string | null] };
  find: { arguments: { search: Search }, result: Array<EntryView> };
  history: { arguments: { name: string }, result: Array<EntryView> };
  open_entry: { arguments: { name: string }, result: File };
  save_entry: { arguments: { name: string, file_name: string }, result: string };
  save_evidence: { arguments: { name: string, file_name: string }, result: string };
  pick_deed: { arguments: object, result: File };
  add_entry: { arguments: { id: number, succession: Succession | null }, result: EntryView };
  amend: { arguments: { description: Description, succession: Succession }, result: EntryView };
  renewal_status: { arguments: object, result: RenewalStatus };
  renew: { arguments: object, result: RenewalStatus };
  keep_up: { arguments: object, result: null };
  years: { arguments: object, result: Array<number> };
  fees: { arguments: object, result: Array<FeeView> };
  settle: { arguments: { id: string, charged: boolean }, result: FeeView };
  year_report: { arguments: { year: number }, result: YearReport };
  save_year_table: { arguments: { year: number }, result: string };
  close_year: { arguments: { year: number, void_open: boolean }, result: YearReport };
  check_register: { arguments: object, result: Audit };
  export_register: { arguments: object, result: Audit };
  import_register: { arguments: object, result: Audit };
  register_log: { arguments: object, result: Array<LogView> };
  ra_info: { arguments: object, result: string };
  ra_public_key: { arguments: object, result: string };
  ra_verify: { arguments: { form: { [key in string]: string }, eidas: boolean }, result: Registration };
  ra_lookup: { arguments: { msisdn: string }, result: Registration };
  pick_people: { arguments: object, result: File };
  ra_candidates: { arguments: { form: { [key in string]: string }, list: number | null }, result: [Array<Candidate>, Array<Notice>] };
  ra_import: { arguments: { form: { [key in string]: string }, list: number | null }, result: [Array<ImportLine>, Notice | null] };
}
