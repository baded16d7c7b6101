phone-prompt = { $count ->
        [0] Petschaft: log in to UPReg
        [one] Petschaft: sign 1 deed
       *[other] Petschaft: sign { $count } deeds
    }
approval-subject = { $count ->
        [0] the login to UPReg
        [one] the signature of one deed
       *[other] the signature of { $count } deeds
    }
approval-waiting = { $kind ->
        [login] Log in to your signing service in the browser.
        [browser] Approve { approval-subject } in the browser.
        [mobile-id] Confirm { approval-subject } on your phone ({ $phone }), with Mobile ID. Swisscom’s reference is { $reference }.
       *[service] Confirm { approval-subject } on your phone, if your signing service asks there.
    }
approval-refused = The request was refused on the phone or in the browser, so it was not carried out. Start again, and approve it.
approval-timeout = The request was not approved in time, so it was not carried out. Have your phone at hand, unlocked and with reception, and start again.
approval-pending = Another Mobile ID request is still open on { $phone }. Cancel it there or wait two minutes, and start again.
approval-secret-missing = The signing service needs { $kind ->
        [password] your password
        [code] the one-time code
       *[pin] your PIN
    }, and none was given. Start again, and enter it (--pin-stdin).
approval-secret-wrong = The signing service has refused { $kind ->
        [password] the password
        [code] the one-time code
        [either] the PIN or the one-time code
       *[pin] the PIN
    }. Check it and start again. After several wrong attempts the provider locks your access.
code-mistyped = That code is wrong. Attempts left: { $count }.
code-not-resent = No new code was sent. Swisscom sends one only after two minutes, and at most three times.
phone-changed = The Mobile ID or password of { $phone } has changed since you were identified, as after a new phone or SIM card. Have yourself identified for Swisscom again.
phone-unusable = Swisscom could not use Mobile ID on your phone ({ $detail }). Test it at mobileid.ch, and restore it with your recovery code if needed.
identification-missing = Swisscom has no identification for { $phone } that allows a qualified Swiss signature. Check the number (swisscom.msisdn), or have yourself identified, and accept Swisscom’s terms.
identification-expired = Your identification for { $phone } at Swisscom has expired. Have yourself identified again, with a valid passport or identity card.
identification-expiring = Your identification at Swisscom expires on { $date }. Have yourself identified again before then.
client-certificate-file = The client certificate’s file { $path } { $kind ->
        [unreadable] cannot be read. Check swisscom.certificate and swisscom.key.
        [no-key] has no private key. Choose a PKCS #12 file, or name the key’s file in swisscom.key.
        [mismatch] has no certificate for the key, or the key is neither RSA of 2048 to 4096 bits nor EC P-256 or P-384. Choose the two that belong together.
       *[format] is neither PKCS #12 with a checksum (MAC) nor PEM with a PKCS #8 or unencrypted key. Export it again as PKCS #12.
    }
client-certificate-password = The stored password does not open { $path }. Enter the right one in the settings (petschaft config secret swisscom-password).
client-certificate-expired = The office’s client certificate { $path } expired on { $date }. Get a new one, and have Swisscom enrol it.
client-certificate-expiring = The office’s client certificate expires on { $date }. Get a new one, and have Swisscom enrol it.
signer-certificate-refused = { $host } does not accept the office’s client certificate. Ask the provider whether this very certificate is enrolled.
signer-login = The signing service { $host } does not accept the login ({ $detail }). Check the client ID and its secret, or the access token, in the settings.
signer-no-login = The signing service names no HTTPS address for a login in the browser. Ask the provider for an access token, and remove csc.client_id.
signer-unavailable = The signing service { $host } is not available ({ $detail }). Try again later.
signer-refused = The signing service { $host } has turned the request down ({ $detail }). Check its address in the settings, or pass this message on to the provider.
signer-answer = The answer of { $host } is not that of a signing service ({ $detail }). Check its address in the settings, and the proxy.
signer-answer-lost = The signatures were ordered, but did not arrive ({ $detail }). The provider may charge for them, so the call was not repeated. UPReg has charged nothing for these deeds. Starting again orders them anew.
signer-address = Swisscom’s approval names the signing address “{ $detail }”, which is not an HTTPS address within { $domains }. Nothing was sent there. If Swisscom confirms the address, add its domain to swisscom.domains.
signer-no-credential = The signing service has no usable certificate for you. Ask the provider to issue or enable one.
signer-ambiguous = The signing service has several certificates for you: { $detail }. Name one in csc.credential.
signer-credential-unknown = The signing service { $host } does not know the credential “{ $name }” ({ $detail }). Correct csc.credential or csc.url, or remove the first to have it found.
signer-credential-unfit = The credential “{ $name }” { $kind ->
        [disabled] is disabled, suspended, revoked or expired
        [certificate] has no certificate for signing documents
        [algorithm] offers neither RSA nor ECDSA with SHA-2
       *[approval] is approved in a way that Petschaft does not know
    }. Choose another in csc.credential, or ask the provider.
signer-other-person = The signing service’s certificate is made out to “{ $holder }”, but the notary is “{ $name }”. No deed is made with it, and UPReg charges nothing. Check the mobile number or the login. If that is you, write notary.name as in the certificate.
signer-other-book = The certificate is made out to “{ $holder }”, but the deeds were prepared for the book of “{ $name }”. UPReg has charged nothing. Start again: they are then numbered in the book of “{ $holder }”, and signed anew.
signer-name-incomplete = The visible signature shows “{ $name }”, but must show every name in the certificate: “{ $holder }”. UPReg has charged nothing. Start again: it is then signed anew, with the whole name.
signer-name-differs = The certificate is made out to “{ $holder }”, and the settings name “{ $name }”. They are taken to be one person. If they are not, cancel now.
signer-wrong-signature = The signing service has returned no valid signature for this. Starting again orders a new one. If it happens again, tell the provider.
signer-group-failed = None of the signatures of the last approval could be used, so no more were ordered. Mend what those deeds report, and start again.
signature-kept = The service’s signature is kept, and is tried again at the next start. A new one is ordered only if you ask for it (--again).
signed-before = A service has signed this content before. That file was written again, without a new signature.
signature-bought-again = A signing service has signed this deed before, or was asked to, but no signature that serves this order is at hand. The deed is signed anew, which the provider may charge for.
second-book = “{ $holder }” has a book of its own, apart from that of “{ $name }”, since the certificates spell the names differently. Numbers will occur in both. If both are you and your numbers are to go on, cancel, and give { $next } as the first number (--first-number).
signed-by-namesake = The last signature is by “{ $name }”, who may be you. You would sign once more. If it is your signature, choose “It is signed already” (--presigned).
signer-claim-lost = The signature for the login to UPReg did not arrive, and was not ordered again. The deeds’ signatures are kept, and UPReg has charged nothing for them. Start again.
propose-approvals = { $count ->
        [one] Your signing service will ask for one approval.
       *[other] Your signing service will ask for { $count } approvals.
    } It gets only hashes, and may charge for each signature.
check-signer = Signing service
doctor-swisscom = Swisscom lets this number sign. The client certificate is valid until { $date }.
doctor-service = “{ $name }” answers. Your certificate is checked once you log in to sign.
page-service-done = That is done. You can close this page, and go back to Petschaft.
page-service-failed = The request was not approved. Go back to Petschaft.
secret-pin = PIN for the signing service
secret-password = Password for signing
secret-code = One-time code
secret-client = Client secret
secret-certificate = Password of the client certificate
secret-token-key = Key for the request tokens, if not the client secret
secret-token = Access token
cli-code-or-resend = Code from the SMS (empty for a new one)
cli-approval-wait = Waiting for up to { $count } min. Ctrl-C stops.
sandbox-phone = The practice phone is at { $url }. For Swisscom, set { $variable }={ $secret }.
help-signer = Show which card or service would sign, and in whose name
option-sign-again = Have a service sign anew what it has signed before
option-signer-kind = What signs in the sandbox’s home
option-approve = Let the practice phone approve by itself
step-signer = Your signature
step-signer-text = What makes your qualified signature? A service gets only hashes, never a deed.
signer-card = Card
signer-card-text = Or you sign in another program.
signer-swisscom = Swisscom
signer-swisscom-text = Mobile ID or SMS code. You log in to UPReg with your FIDO key.
signer-csc = Another service
signer-csc-text = A provider with the CSC interface.
setting-signer-approval-seconds = Time for an approval, in seconds
setting-swisscom-msisdn = Mobile number
setting-swisscom-client-id = Client ID
setting-swisscom-certificate = Client certificate
setting-swisscom-key = Its key, if in a file of its own
setting-swisscom-url = Address of Swisscom’s broker
setting-swisscom-domains = Domains that may sign
setting-swisscom-per-approval = Most deeds for one approval
setting-csc-url = Address of the service
setting-csc-credential = Credential ID
setting-csc-client-id = Client ID, for the login in the browser
setting-csc-redirect-port = Port for the browser’s return (0 for any)
setting-csc-account = Account, if the provider asks for it
ui-approve = Approve the signature
ui-approve-on-phone = Confirm on your phone
ui-approve-in-browser = Continue in the browser
ui-resend-code = Send a new code
ui-open-phone = Open the practice phone
ui-practice-password = The practice password is { $password }.
ui-sign-anew = Order a new signature
