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
card-hung = The card’s software does not answer. Plug the card in again, and restart Petschaft; what is signed is kept.
card-login = The card refused the login without saying why ({ $detail }). An attempt may have been used up, so check the PIN and the attempts left before you try again.
card-error = The card reported an error ({ $detail }). Plug it in again. { remedy-rerun }
card-wrong-signature = The card’s signature does not match its certificate, and was discarded. Ask the card’s provider.
claim-needs-rsa = Your key signs with { $detail }, but UPReg’s claim needs plain RSA. Log in with a FIDO key instead (upreg.auth = webauthn).
chain-incomplete = { $tried ->
        [yes] The certificate of the issuer “{ $issuer }” could not be downloaded. { $cause } You can also get it from your card’s provider, and add it to trust.roots.
       *[no] The certificate of the issuer “{ $issuer }” cannot be found, so the chain is incomplete. Get it from your card’s provider, and add it to trust.roots.
    }
pin-missing = { $again ->
        [yes] The card has dropped the login, and its PIN was not given again. { remedy-rerun }
       *[no] No PIN was given, so nothing was signed. A script passes it with --pin-stdin.
    }
pin-last-try = The PIN was not used, as only one attempt may be left. Check it, then type it yourself or allow that attempt with --last-try.
pin-wrong = The PIN is wrong. One attempt was used; the card locks after a few. Check it before you try again.
pin-locked = The PIN is locked. Unlock it with the PUK in the card’s own software.
pin-expired = The PIN must be changed first. Change it in the card’s own software.
pin-too-short = This PIN is too short for the card. No attempt was used; type it again.
signature-pin-missing = { $refused ->
        [yes] The signature PIN is missing. The card has refused its own PIN in that place, which cost one attempt and will not be tried again. With --pin-stdin, the signature PIN is the second line.
       *[no] The key wants its signature PIN, and none was given. With --pin-stdin it is the second line.
    }
signature-pin-wrong = The signature PIN is wrong; it may differ from the card PIN. One attempt was used. Check it before you try again.
card-expiring = Your certificate expires on { $date }. Order a new one, and lodge it with UPReg again.
card-expired = Your certificate expired on { $date }. Order a new one, and lodge it with UPReg again.
card-waiting = The card was removed. Plug it in again within { $count } seconds, and the batch goes on.
pin-final-try = { $counted ->
        [yes] The signature PIN was refused before, and this may be the last attempt: a wrong PIN locks it.
       *[no] This is the last attempt: a wrong PIN locks the card.
    }
pin-count-low = A wrong PIN was entered before, so few attempts are left.
pin-unchecked = The card was unlocked already, and has not checked the PIN. Pull it out when you are done.
use-pin-pad = Enter the PIN on the card reader.
pin-card = Card PIN
pin-signature = Signature PIN
certificate-facts = issued by { $issuer }, serial number { $serial }, valid until { $date }
