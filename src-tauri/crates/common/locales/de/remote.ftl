phone-prompt = { $count ->
        [0] Petschaft: beim UPReg anmelden
        [one] Petschaft: 1 Urkunde signieren
       *[other] Petschaft: { $count } Urkunden signieren
    }
approval-subject = { $count ->
        [0] die Anmeldung beim UPReg
        [one] die Signatur einer Urkunde
       *[other] die Signatur von { $count } Urkunden
    }
approval-waiting = { $kind ->
        [login] Melden Sie sich im Browser bei Ihrem Signaturdienst an.
        [browser] Geben Sie { approval-subject } im Browser frei.
        [mobile-id] Bestätigen Sie { approval-subject } mit Mobile ID auf Ihrem Telefon ({ $phone }). Die Referenz von Swisscom ist { $reference }.
       *[service] Bestätigen Sie { approval-subject } auf Ihrem Telefon, wenn Ihr Signaturdienst dort fragt.
    }
approval-refused = Die Anfrage wurde auf dem Telefon oder im Browser abgelehnt und darum nicht ausgeführt. Starten Sie neu und geben Sie sie frei.
approval-timeout = Die Anfrage wurde nicht rechtzeitig freigegeben und darum nicht ausgeführt. Halten Sie Ihr Telefon entsperrt und mit Empfang bereit, und starten Sie neu.
approval-pending = Auf { $phone } ist noch eine andere Mobile-ID-Anfrage offen. Brechen Sie sie dort ab oder warten Sie zwei Minuten, und starten Sie neu.
approval-secret-missing = Der Signaturdienst braucht { $kind ->
        [password] Ihr Passwort
        [code] den Einmalcode
       *[pin] Ihre PIN
    }, doch die Eingabe fehlt. Starten Sie neu und holen Sie sie nach (--pin-stdin).
approval-secret-wrong = Der Signaturdienst hat { $kind ->
        [password] das Passwort
        [code] den Einmalcode
        [either] die PIN oder den Einmalcode
       *[pin] die PIN
    } abgelehnt. Prüfen Sie die Eingabe und starten Sie neu. Nach mehreren Fehlversuchen sperrt der Anbieter den Zugang.
code-mistyped = Dieser Code ist falsch. Verbleibende Versuche: { $count }.
code-not-resent = Es wurde kein neuer Code gesendet. Swisscom sendet ihn erst nach zwei Minuten und höchstens dreimal.
phone-changed = Die Mobile ID oder das Passwort von { $phone } hat seit Ihrer Identifikation gewechselt, etwa mit einem neuen Telefon oder einer neuen SIM-Karte. Lassen Sie sich für Swisscom neu identifizieren.
phone-unusable = Swisscom konnte die Mobile ID auf Ihrem Telefon nicht verwenden ({ $detail }). Testen Sie sie auf mobileid.ch und stellen Sie sie nötigenfalls mit Ihrem Wiederherstellungscode wieder her.
identification-missing = Swisscom hat für { $phone } keine Identifikation, die eine qualifizierte Schweizer Signatur erlaubt. Prüfen Sie die Nummer (swisscom.msisdn), oder lassen Sie sich identifizieren und akzeptieren Sie die Bedingungen von Swisscom.
identification-expired = Ihre Identifikation für { $phone } bei Swisscom ist abgelaufen. Lassen Sie sich mit einem gültigen Ausweis neu identifizieren.
identification-expiring = Ihre Identifikation bei Swisscom läuft am { $date } ab. Lassen Sie sich vorher neu identifizieren.
client-certificate-file = Die Datei { $path } des Client-Zertifikats { $kind ->
        [unreadable] lässt sich nicht lesen. Prüfen Sie swisscom.certificate und swisscom.key.
        [no-key] enthält keinen privaten Schlüssel. Wählen Sie eine PKCS-#12-Datei, oder nennen Sie die Schlüsseldatei in swisscom.key.
        [mismatch] enthält kein Zertifikat zum Schlüssel, oder dieser ist weder RSA mit 2048 bis 4096 Bit noch EC P-256 oder P-384. Wählen Sie die zwei, die zusammengehören.
       *[format] ist weder PKCS #12 mit Prüfsumme (MAC) noch PEM mit einem PKCS-#8- oder unverschlüsselten Schlüssel. Exportieren Sie sie neu als PKCS #12.
    }
client-certificate-password = Das gespeicherte Passwort öffnet { $path } nicht. Geben Sie das richtige in den Einstellungen ein (petschaft config secret swisscom-password).
client-certificate-expired = Das Client-Zertifikat { $path } der Kanzlei ist am { $date } abgelaufen. Beschaffen Sie ein neues und lassen Sie es von Swisscom eintragen.
client-certificate-expiring = Das Client-Zertifikat der Kanzlei läuft am { $date } ab. Beschaffen Sie ein neues und lassen Sie es von Swisscom eintragen.
signer-certificate-refused = { $host } akzeptiert das Client-Zertifikat der Kanzlei nicht. Fragen Sie den Anbieter, ob genau dieses Zertifikat eingetragen ist.
signer-login = Der Signaturdienst { $host } akzeptiert die Anmeldung nicht ({ $detail }). Prüfen Sie in den Einstellungen die Client-ID und ihr Geheimnis oder das Zugriffstoken.
signer-no-login = Der Signaturdienst nennt keine HTTPS-Adresse für die Anmeldung im Browser. Verlangen Sie vom Anbieter ein Zugriffstoken und entfernen Sie csc.client_id.
signer-unavailable = Der Signaturdienst { $host } ist nicht verfügbar ({ $detail }). Versuchen Sie es später wieder.
signer-refused = Der Signaturdienst { $host } hat die Anfrage zurückgewiesen ({ $detail }). Prüfen Sie seine Adresse in den Einstellungen, oder leiten Sie diese Meldung dem Anbieter weiter.
signer-answer = Die Antwort von { $host } ist nicht die eines Signaturdienstes ({ $detail }). Prüfen Sie seine Adresse in den Einstellungen und den Proxy.
signer-answer-lost = Die Signaturen wurden bestellt, sind aber nicht eingetroffen ({ $detail }). Der Anbieter verrechnet sie womöglich, darum wurde der Aufruf nicht wiederholt. Das UPReg hat für diese Urkunden nichts verrechnet. Ein neuer Start bestellt sie nochmals.
signer-address = Die Freigabe von Swisscom nennt die Signaturadresse «{ $detail }», die keine HTTPS-Adresse innerhalb von { $domains } ist. Dorthin wurde nichts gesendet. Bestätigt Swisscom die Adresse, ergänzen Sie ihre Domain in swisscom.domains.
signer-no-credential = Der Signaturdienst hat kein verwendbares Zertifikat für Sie. Lassen Sie vom Anbieter eines ausstellen oder freischalten.
signer-ambiguous = Der Signaturdienst hat mehrere Zertifikate für Sie: { $detail }. Nennen Sie eines in csc.credential.
signer-credential-unknown = Der Signaturdienst { $host } kennt die Kennung «{ $name }» nicht ({ $detail }). Berichtigen Sie csc.credential oder csc.url, oder entfernen Sie die Kennung, damit sie gesucht wird.
signer-credential-unfit = Die Kennung «{ $name }» { $kind ->
        [disabled] ist deaktiviert, gesperrt, widerrufen oder abgelaufen
        [certificate] hat kein Zertifikat zum Signieren von Dokumenten
        [algorithm] bietet weder RSA noch ECDSA mit SHA-2
       *[approval] wird auf eine Art freigegeben, die Petschaft nicht kennt
    }. Wählen Sie in csc.credential eine andere, oder fragen Sie den Anbieter.
signer-other-person = Das Zertifikat des Signaturdienstes lautet auf «{ $holder }», die Urkundsperson ist aber «{ $name }». Damit entsteht keine Urkunde, und das UPReg verrechnet nichts. Prüfen Sie die Mobilnummer oder die Anmeldung. Sind Sie das, schreiben Sie notary.name wie im Zertifikat.
signer-other-book = Das Zertifikat lautet auf «{ $holder }», die Urkunden wurden aber für das Buch von «{ $name }» vorbereitet. Das UPReg hat nichts verrechnet. Starten Sie neu: Sie werden dann im Buch von «{ $holder }» nummeriert und neu signiert.
signer-name-incomplete = Die sichtbare Signatur zeigt «{ $name }», muss aber alle Namen des Zertifikats zeigen: «{ $holder }». Das UPReg hat nichts verrechnet. Starten Sie neu: Dann wird mit dem ganzen Namen neu signiert.
signer-name-differs = Das Zertifikat lautet auf «{ $holder }», die Einstellungen nennen «{ $name }». Beide gelten als dieselbe Person. Ist das falsch, brechen Sie jetzt ab.
signer-wrong-signature = Der Signaturdienst hat dafür keine gültige Signatur geliefert. Ein neuer Start bestellt eine neue. Geschieht es wieder, melden Sie es dem Anbieter.
signer-group-failed = Keine Signatur der letzten Freigabe liess sich verwenden, darum wurden keine weiteren bestellt. Beheben Sie, was jene Urkunden melden, und starten Sie neu.
signature-kept = Die Signatur des Dienstes bleibt gespeichert und wird beim nächsten Start wieder geprüft. Eine neue wird nur auf Ihren Wunsch bestellt (--again).
signed-before = Ein Dienst hat diesen Inhalt schon signiert. Jene Datei wurde ohne neue Signatur nochmals geschrieben.
signature-bought-again = Ein Signaturdienst hat diese Urkunde schon signiert oder wurde damit beauftragt, doch für diesen Auftrag liegt keine passende Signatur vor. Die Urkunde wird neu signiert, was der Anbieter verrechnen kann.
second-book = «{ $holder }» hat ein eigenes Buch neben dem von «{ $name }», weil die Zertifikate die Namen verschieden schreiben. Nummern kommen dann in beiden vor. Sind beide Sie und sollen Ihre Nummern weiterlaufen, brechen Sie ab und geben Sie { $next } als erste Nummer an (--first-number).
signed-by-namesake = Die letzte Signatur stammt von «{ $name }», vielleicht von Ihnen selbst. Sie würden ein weiteres Mal signieren. Ist es Ihre Signatur, wählen Sie «Ist bereits signiert» (--presigned).
signer-claim-lost = Die Signatur für die Anmeldung beim UPReg ist nicht eingetroffen und wurde nicht nochmals bestellt. Die Signaturen der Urkunden bleiben erhalten, und das UPReg hat dafür nichts verrechnet. Starten Sie erneut.
propose-approvals = { $count ->
        [one] Ihr Signaturdienst wird eine Freigabe verlangen.
       *[other] Ihr Signaturdienst wird { $count } Freigaben verlangen.
    } Er erhält nur Hashwerte und verrechnet womöglich jede Signatur.
check-signer = Signaturdienst
doctor-swisscom = Swisscom lässt diese Nummer signieren. Das Client-Zertifikat ist gültig bis { $date }.
doctor-service = «{ $name }» antwortet. Ihr Zertifikat wird geprüft, sobald Sie sich zum Signieren anmelden.
page-service-done = Das ist erledigt. Sie können diese Seite schliessen und zu Petschaft zurückkehren.
page-service-failed = Die Anfrage wurde nicht freigegeben. Kehren Sie zu Petschaft zurück.
secret-pin = PIN für den Signaturdienst
secret-password = Passwort zum Signieren
secret-code = Einmalcode
secret-client = Client-Geheimnis
secret-certificate = Passwort des Client-Zertifikats
secret-token-key = Schlüssel der Anfrage-Tokens, falls nicht das Client-Geheimnis
secret-token = Zugriffstoken
cli-code-or-resend = Code aus der SMS (leer für einen neuen)
cli-approval-wait = Warte bis zu { $count } Min. Ctrl-C bricht ab.
sandbox-phone = Das Übungstelefon ist unter { $url }. Setzen Sie für Swisscom { $variable }={ $secret }.
help-signer = Zeigen, welche Karte oder welcher Dienst in wessen Namen signieren würde
option-sign-again = Vom Dienst neu signieren lassen, was er schon signiert hat
option-signer-kind = Was im Ordner der Übungsumgebung signiert
option-approve = Das Übungstelefon von selbst freigeben lassen
step-signer = Ihre Signatur
step-signer-text = Womit erstellen Sie Ihre qualifizierte Signatur? Ein Dienst erhält nur Hashwerte, nie eine Urkunde.
signer-card = Karte
signer-card-text = Oder Sie signieren in einem anderen Programm.
signer-swisscom = Swisscom
signer-swisscom-text = Mobile ID oder SMS-Code. Beim UPReg melden Sie sich mit dem FIDO-Schlüssel an.
signer-csc = Anderer Dienst
signer-csc-text = Ein Anbieter mit der CSC-Schnittstelle.
setting-signer-approval-seconds = Zeit für eine Freigabe, in Sekunden
setting-swisscom-msisdn = Mobilnummer
setting-swisscom-client-id = Client-ID
setting-swisscom-certificate = Client-Zertifikat
setting-swisscom-key = Sein Schlüssel, falls in eigener Datei
setting-swisscom-url = Adresse des Swisscom-Brokers
setting-swisscom-domains = Domains, die signieren dürfen
setting-swisscom-per-approval = Höchstzahl Urkunden pro Freigabe
setting-csc-url = Adresse des Dienstes
setting-csc-credential = Kennung des Zertifikats
setting-csc-client-id = Client-ID, für die Anmeldung im Browser
setting-csc-redirect-port = Port für die Rückkehr des Browsers (0 für beliebig)
setting-csc-account = Konto, falls der Anbieter es verlangt
ui-approve = Signatur freigeben
ui-approve-on-phone = Bestätigen Sie auf Ihrem Telefon
ui-approve-in-browser = Fahren Sie im Browser fort
ui-resend-code = Neuen Code senden
ui-open-phone = Übungstelefon öffnen
ui-practice-password = Das Übungspasswort ist { $password }.
ui-sign-anew = Neue Signatur bestellen
