## Cards

card-no-module = Es wurde keine Kartensoftware gefunden. Installieren Sie die Software Ihres Kartenanbieters oder setzen Sie card.module.
card-module = Das Kartenmodul { $path } lässt sich nicht laden ({ $detail }). Prüfen Sie card.module oder installieren Sie die 64-Bit-Kartensoftware neu.
card-absent = Es steckt keine Karte. Stecken Sie Ihre Signaturkarte ein.
card-named-absent = Die Karte «{ $name }» steckt nicht. Stecken Sie sie ein oder ändern Sie card.token.
card-no-certificate = Die Karte enthält kein passendes Signaturzertifikat. Prüfen Sie die Karte und die Einstellung card.certificate.
card-ambiguous = Mehrere Zertifikate kommen in Frage: { $detail }. Wählen Sie eines in den Einstellungen (card.token, card.certificate).
card-no-key = Die Karte hat keinen privaten Schlüssel zu diesem Zertifikat. Wählen Sie ein anderes oder fragen Sie den Anbieter.
card-unsupported = Die Karte kann die nötige Signatur nicht erzeugen ({ $detail }). Aktualisieren Sie die Kartensoftware oder fragen Sie den Anbieter.
card-removed = Die Karte wurde entfernt. Stecken Sie sie ein. { remedy-rerun }
card-hung = Die Kartensoftware antwortet nicht. Stecken Sie die Karte neu ein, und starten Sie Petschaft neu; was signiert ist, bleibt erhalten.
card-login = Die Karte hat die Anmeldung ohne Begründung abgelehnt ({ $detail }). Möglicherweise ist ein Versuch verbraucht; prüfen Sie PIN und verbleibende Versuche, bevor Sie es wiederholen.
card-error = Die Karte meldet einen Fehler ({ $detail }). Stecken Sie sie neu ein. { remedy-rerun }
card-wrong-signature = Die Signatur der Karte passt nicht zu ihrem Zertifikat und wurde verworfen. Fragen Sie den Kartenanbieter.
claim-needs-rsa = Ihr Schlüssel signiert mit { $detail }; der Antrag ans UPReg braucht aber einfaches RSA. Melden Sie sich mit einem FIDO-Schlüssel an (upreg.auth = webauthn).
chain-incomplete = { $tried ->
        [yes] Das Zertifikat des Ausstellers «{ $issuer }» liess sich nicht herunterladen. { $cause } Sie können es auch beim Kartenanbieter beziehen und trust.roots ergänzen.
       *[no] Das Zertifikat des Ausstellers «{ $issuer }» ist nicht auffindbar; die Kette ist unvollständig. Beziehen Sie es beim Kartenanbieter und ergänzen Sie trust.roots.
    }
pin-missing = { $again ->
        [yes] Die Karte hat die Anmeldung verworfen, und ihre PIN wurde nicht nochmals eingegeben. { remedy-rerun }
       *[no] Es wurde keine PIN eingegeben und nichts signiert. Ein Skript übergibt sie mit --pin-stdin.
    }
pin-last-try = Die PIN wurde nicht verwendet, da nur noch ein Versuch bleiben dürfte. Prüfen Sie sie, und tippen Sie sie selbst ein oder erlauben Sie den Versuch mit --last-try.
pin-wrong = Die PIN ist falsch. Ein Versuch ist verbraucht; nach wenigen sperrt sich die Karte. Prüfen Sie die PIN vor dem nächsten.
pin-locked = Die PIN ist gesperrt. Entsperren Sie sie mit der PUK in der Kartensoftware.
pin-expired = Die PIN muss zuerst geändert werden. Ändern Sie sie in der Kartensoftware.
pin-too-short = Diese PIN ist für die Karte zu kurz. Es wurde kein Versuch verbraucht; geben Sie sie nochmals ein.
signature-pin-missing = { $refused ->
        [yes] Die Signatur-PIN fehlt. Die Karte hat die Karten-PIN an ihrer Stelle abgelehnt; das hat einen Versuch gekostet und wird nicht wiederholt. Mit --pin-stdin steht die Signatur-PIN auf der zweiten Zeile.
       *[no] Der Schlüssel verlangt die Signatur-PIN, doch sie fehlt. Mit --pin-stdin steht sie auf der zweiten Zeile.
    }
signature-pin-wrong = Die Signatur-PIN ist falsch; sie kann von der Karten-PIN abweichen. Ein Versuch ist verbraucht. Prüfen Sie sie vor dem nächsten.
card-expiring = Ihr Zertifikat läuft am { $date } ab. Bestellen Sie ein neues und hinterlegen Sie es wieder im UPReg.
card-expired = Ihr Zertifikat ist am { $date } abgelaufen. Bestellen Sie ein neues und hinterlegen Sie es wieder im UPReg.
card-waiting = Die Karte wurde entfernt. Stecken Sie sie innert { $count } Sekunden wieder ein, dann geht es weiter.
pin-final-try = { $counted ->
        [yes] Die Signatur-PIN wurde schon abgelehnt, und dies dürfte der letzte Versuch sein: Eine falsche PIN sperrt sie.
       *[no] Dies ist der letzte Versuch: Eine falsche PIN sperrt die Karte.
    }
pin-count-low = Zuvor wurde eine falsche PIN eingegeben; es bleiben wenige Versuche.
pin-unchecked = Die Karte war schon entsperrt und hat die PIN nicht geprüft. Ziehen Sie sie heraus, wenn Sie fertig sind.
use-pin-pad = Geben Sie die PIN am Kartenleser ein.
pin-card = Karten-PIN
pin-signature = Signatur-PIN
certificate-facts = ausgestellt von { $issuer }, Seriennummer { $serial }, gültig bis { $date }
