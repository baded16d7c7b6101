## Parts of other messages

on-page = { $page ->
        [0] { "" }
       *[other] Seite { $page }:{ " " }
    }
remedy-pdfa = Exportieren Sie die Datei nochmals als PDF/A (Word: Speichern unter, PDF, Optionen, «PDF/A-kompatibel») oder lassen Sie sie umwandeln (--convert).
remedy-export = Speichern oder scannen Sie das Dokument nochmals.
remedy-later = Versuchen Sie es später nochmals.
remedy-network = Prüfen Sie Verbindung und Proxy und versuchen Sie es nochmals.
remedy-url = Prüfen Sie die Einstellung upreg.url; die Diagnose (petschaft doctor) zeigt, welche Adresse antwortet.
remedy-report = Aktualisieren Sie Petschaft; hilft das nicht, melden Sie diese Meldung dem Projekt.
remedy-rerun = Starten Sie nochmals; Signiertes bleibt erhalten.
remedy-sign-again = Lassen Sie das Original nochmals signieren.
remedy-authority = Wenden Sie sich an Ihre kantonale Aufsichtsbehörde.
remedy-uncertain = Die Gebühr von CHF 2 wurde möglicherweise belastet. Wiederholen Sie nur, wenn Sie eine zweite Gebühr in Kauf nehmen (--retry-uncertain).
caa-facts = Aussteller: «{ $issuer }». CAA-Einträge von { $domain }: { $records }. Es wurde nichts gesendet.

## Documents that are unfit

file-too-large = Die Datei ist grösser als 1 GiB. Scannen Sie mit geringerer Auflösung oder teilen Sie sie auf.
pdf-empty = Die Datei ist leer. { remedy-export }
not-pdf = Dies ist keine PDF-Datei. Speichern Sie das Dokument als PDF/A.
office-document = Dies ist eine Word- oder andere Office-Datei, kein PDF. Öffnen Sie sie in ihrem Programm und speichern Sie sie als PDF/A.
pdf-truncated = Die Datei bricht vor ihrem Ende ab. Kopieren Sie sie nochmals oder laden Sie sie neu herunter.
pdf-broken-xref = Die Querverweistabelle der Datei ist defekt ({ $detail }). Petschaft kann mit einer reparierten Kopie arbeiten (--repair).
pdf-broken-signed = Die Querverweistabelle ist defekt ({ $detail }), und eine Reparatur würde die Signaturen zerstören. Verlangen Sie eine intakte Kopie.
pdf-damaged = Das PDF ist beschädigt ({ $detail }). { remedy-export }
pdf-encrypted = Das PDF ist verschlüsselt oder passwortgeschützt, auch wenn es sich ohne Passwort öffnen lässt. Speichern Sie es ohne Schutz.
pdf-certified = Das PDF ist gegen jede Änderung zertifiziert und kann nicht signiert werden. Verlangen Sie eine Fassung, die Signaturen erlaubt.
pdf-locked = Die Signatur «{ $field }» hat das PDF gesperrt. Verlangen Sie eine ohne Sperre signierte Fassung.
pdf-limit = Das PDF überschreitet eine Grenze von Petschaft ({ $detail }). { remedy-export }
not-pdfa = Die Datei ist kein PDF/A: Die XMP-Metadaten fehlen oder weisen es nicht aus. { remedy-pdfa }
pdfa-part = Die Datei ist PDF/A-{ $detail }; Urkunden müssen PDF/A-1 oder PDF/A-2 sein. Exportieren Sie sie so oder lassen Sie sie umwandeln (--convert).
pdfa-structure = Der Aufbau der Datei entspricht nicht PDF/A ({ $detail }). { remedy-pdfa }
pdfa-trailer-id = Im Trailer der Datei fehlt die ID, die PDF/A verlangt. { remedy-pdfa }
pdfa-filter = PDF/A erlaubt die Kompression { $detail } nicht. { remedy-pdfa }
pdfa-metadata = Die Metadaten sind unlesbar oder widersprüchlich ({ $detail }). { remedy-pdfa }
pdfa-font = { on-page }Die Schrift «{ $detail }» ist nicht eingebettet. { remedy-pdfa }
pdfa-colour = { on-page }Der Farbraum { $detail } wird ohne passendes Ausgabeprofil verwendet. { remedy-pdfa }
pdfa-transparency = { on-page }Transparenz wird so verwendet, wie es diese PDF/A-Stufe verbietet ({ $detail }). { remedy-pdfa }
pdfa-graphics = { on-page }Eine Grafik verwendet «{ $detail }», was PDF/A verbietet. { remedy-pdfa }
pdfa-action = { on-page }Die Datei enthält eine Aktion oder ein Skript, das PDF/A verbietet ({ $detail }). { remedy-pdfa }
pdfa-attachment = Diese PDF/A-Stufe erlaubt den Anhang «{ $detail }» nicht. Entfernen Sie ihn oder siegeln Sie ihn als eigene Urkunde.
pdfa-annotation = { on-page }Eine Anmerkung ({ $detail }) ist verborgen, nicht druckbar oder in PDF/A verboten. { remedy-pdfa }
pdfa-form = Das Aussehen des Formulars bleibt dem Anzeigeprogramm überlassen ({ $detail }), was PDF/A verbietet. { remedy-pdfa }
pdfa-layers = PDF/A-1 erlaubt keine Ebenen. { remedy-pdfa }
pdfa-verapdf = veraPDF weist die Datei zurück: { $detail }. { remedy-pdfa }
page-not-a4 = Seite { $page } misst { $detail }; die Verbalseite muss A4 hoch sein. Fügen Sie eine Verbalseite an (--verbal).
text-character = Die Schrift kennt das Zeichen { $detail } nicht. Ändern Sie die Vorlage, den Namen oder den Dateinamen.
text-too-long = Der Text ist für das obere Drittel der Verbalseite um { $count ->
        [one] eine Zeile
       *[other] { $count } Zeilen
    } zu lang. Kürzen Sie die Vorlage oder schieben Sie die Signatur nach unten.
verbal-on-signed = Die Datei enthält Signaturen. Mit einer weiteren Seite bleiben sie für die signierte Fassung intakt, doch Validatoren melden eine spätere Änderung. Wenn Sie das wollen, erlauben Sie es (--verbal-on-signed).
convert-signed = Die Datei ist kein PDF/A, und eine Umwandlung würde ihre Signaturen zerstören. Wandeln Sie das Original um und lassen Sie es neu signieren.
convert-failed = Ghostscript konnte die Datei nicht umwandeln ({ $detail }). Exportieren Sie sie aus der Quelle als PDF/A.
not-signed = Die Signatur der Urkundsperson fehlt. Signieren Sie die Datei zuerst oder siegeln Sie mit der Karte.
notary-timestamp-missing = Die Signatur der Urkundsperson hat keinen gültigen Zeitstempel. Signieren Sie nochmals mit qualifiziertem Zeitstempel.
hash-not-allowed = Das UPReg nimmt Signaturen mit { $detail } nicht an. Signieren Sie nochmals mit SHA-256.
later-validation-data = Nach der Signatur wurden Validierungsdaten (DSS oder Dokumentzeitstempel) angefügt, was das UPReg verbietet. Petschaft kann eine auf die signierte Fassung gekürzte Kopie siegeln (--drop-later-revisions).
sealed-but-invalid = Die Datei trägt ein Siegel, ist aber keine gültige Urkunde. { $cause }

## Findings of verification

no-signature = Die Datei enthält keine Signatur.
signature-altered = Der signierte Inhalt wurde nach dem Signieren verändert. Verlangen Sie die unveränderte Datei.
signature-broken = Die Signatur ist beschädigt oder gefälscht ({ $detail }). { remedy-sign-again }
signature-coverage = Die Signatur deckt keine ganze Fassung der Datei ab. { remedy-sign-again }
signature-unsupported = Petschaft kann diese Art Signatur nicht prüfen ({ $detail }). Verwenden Sie den Validator des Bundes.
signature-no-certificate = Das Zertifikat der signierenden Person fehlt in der Datei. { remedy-sign-again }
timestamp-broken = Der Zeitstempel der Signatur hält der Prüfung nicht stand ({ $detail }). { remedy-sign-again }
certificate-expired = Das Zertifikat von «{ $name }» ist am { $time } abgelaufen. Eine Signatur braucht ein gültiges Zertifikat.
certificate-not-yet-valid = Das Zertifikat von «{ $name }» gilt erst ab { $time }. Prüfen Sie die Uhr oder signieren Sie später.
certificate-revoked = Das Zertifikat von «{ $name }» wurde am { $time } widerrufen. Eine Signatur braucht ein gültiges Zertifikat.
certificate-usage = Das Zertifikat von «{ $name }» ist nicht für Signaturen bestimmt. Signieren Sie mit dem Signaturzertifikat.
chain-constraint = «{ $name }» durfte ein Zertifikat dieser Kette nicht ausstellen. Verlassen Sie sich nicht auf die Signatur.
changed-after-signature = Das Dokument wurde nach dem Signieren geändert. Verwenden Sie die signierte Fassung oder lassen Sie es neu signieren.
changed-before-seal = Zwischen der Signatur der Urkundsperson und dem Siegel wurde etwas geändert oder angefügt. Verlangen Sie eine neue Ausfertigung.
changed-after-seal = Die Datei wurde nach dem Siegeln geändert. Verlangen Sie die unveränderte Datei.
seal-name = Das Siegel stammt von «{ $name }», nicht vom UPReg. Verlassen Sie sich nicht darauf.
seal-serial = Das Siegel nennt nicht das Zertifikat, mit dem die Urkundsperson signiert hat. Verlassen Sie sich nicht darauf.
valid-deed = Dies ist eine gültige Urkunde, signiert von { $name }.
valid-signatures = { $count ->
        [one] Die Signatur ist
       *[other] Alle { $count } Signaturen sind
    } gültig, doch die Datei trägt keine Zulassungsbestätigung.
summary-invalid = Nicht gültig. { $cause }
summary-indeterminate = Hier nicht abschliessend prüfbar. { $cause }
no-timestamp = Die Signatur hat keinen Zeitstempel und wird nach heutigem Stand beurteilt.
not-qualified = Das Zertifikat der Urkundsperson ist nicht als qualifiziert ausgewiesen.
weak-algorithm = Die Signatur beruht auf { $detail }; das ist heute zu schwach, um eine Fälschung auszuschliessen.
certificate-untrusted = Das Zertifikat von «{ $name }» führt zu «{ $issuer }», dem dieser Computer nicht vertraut. Verwenden Sie die Schweizer Vertrauensliste oder ergänzen Sie trust.roots.
certificate-revoked-later = Das Zertifikat von «{ $name }» wurde am { $time } widerrufen, nach dem Signieren.
chain-unknown-extension = Das Zertifikat von «{ $name }» hat eine Einschränkung, die Petschaft nicht beurteilen kann. Verwenden Sie den Validator des Bundes.
revocation-not-offered = Der Aussteller veröffentlicht für «{ $name }» keinen Widerrufsstatus.
revocation-unreachable = Ob das Zertifikat von «{ $name }» widerrufen wurde, liess sich nicht feststellen. { remedy-later }
revocation-offline = Ob das Zertifikat von «{ $name }» widerrufen wurde, ist offline unbekannt. Prüfen Sie nochmals online.
annotated-after-signature = Nach einer Signatur wurden Anmerkungen oder Formularfelder geändert. Vergleichen Sie die Datei mit der signierten Fassung.
possible-cantonal-seal = «{ $name }» hat nach dem Siegel signiert. Das kann ein kantonales Siegel sein; tragen Sie in diesem Fall das Zertifikat unter trust.cantonal_seals ein.
trusted-list-unconfirmed = Die Schweizer Vertrauensliste wird erst verwendet, wenn Sie ihren Unterzeichner bestätigen (Einstellungen oder petschaft trust).
trusted-list-stale = Es ist keine aktuelle Schweizer Vertrauensliste gespeichert. Prüfen Sie online, um sie zu holen.
trusted-list-unavailable = Die Schweizer Vertrauensliste liess sich nicht herunterladen ({ $detail }). { remedy-network }
trusted-list-invalid = Die heruntergeladene Vertrauensliste besteht die Signaturprüfung nicht und wird nicht verwendet ({ $detail }). { remedy-later }
rule-signature = Die Signatur der Urkundsperson ist gültig
rule-seal = Das Siegel stammt vom UPReg und ist gültig
rule-serial = Das Siegel nennt das Zertifikat der Urkundsperson
rule-between = Keine Änderung zwischen Signatur und Siegel
rule-after = Nach dem Siegel folgen höchstens kantonale Siegel
verdict-valid = gültig
verdict-indeterminate = unbestimmt
verdict-invalid = ungültig
kind-signature = Signatur
kind-seal = Siegel des UPReg
kind-cantonal-seal = Kantonales Siegel
kind-timestamp = Dokumentzeitstempel
confirmed-function = Funktion «{ $function }» im Kanton { $canton } (Domäne { $domain }), Organisation { $organisation }
confirmed-transaction = UPReg-Transaktion { $id }
detail-intact = Unversehrt
detail-covers = Umfasst
detail-later = Änderungen seither
detail-time = Zeitstempel
detail-chain = Kette
detail-trusted = Vertrauenswürdig
detail-revocation = Widerruf
detail-qualified = Qualifiziert
detail-algorithm = Verfahren
covers-revision = die ganze Fassung { $number }
covers-part = nur einen Teil
status-not-offered = nicht veröffentlicht
status-not-revoked = beim Signieren nicht widerrufen
status-revoked = widerrufen
change-signature = Signatur
change-timestamp = Zeitstempel
change-validation-data = Validierungsdaten
change-metadata = Metadaten
change-form = Formularfelder
change-annotation = Anmerkungen
change-content = Inhalt
report-title = Prüfbericht
report-rules = Voraussetzungen nach Art. 17 EÖBV-EJPD
report-confirmation = Zulassungsbestätigung
report-footer = Geprüft am { $time } mit Petschaft { $version }. Dies ist kein Bericht des Validators des Bundes.

## Files and batches

file-missing = { $path } existiert nicht. Prüfen Sie den Pfad.
file-unreadable = { $path } ist nicht lesbar ({ $detail }). Prüfen Sie die Rechte und schliessen Sie andere Programme, die darauf zugreifen.
not-writable = { $path } lässt sich nicht schreiben ({ $detail }). Wählen Sie einen anderen Zielordner (--out) oder prüfen Sie die Rechte.
disk-full = Für { $path } fehlt der Platz ({ $detail }). Geben Sie Speicher frei. { remedy-rerun }
output-exists = { $path } existiert bereits und wird nie überschrieben. Verschieben Sie die Datei oder wählen Sie einen anderen Zielordner.
output-collision = Das Ergebnis hätte denselben Namen wie jenes von { $path }. Benennen Sie eine Datei um oder wählen Sie den gemeinsamen Ordner.
input-changed = Die Datei hat sich nach der Prüfung geändert und wurde nicht signiert. Sehen Sie sie an und starten Sie nochmals.
earlier-output-missing = Diese Datei wurde schon gesiegelt, doch { $path } fehlt. Holen Sie die Urkunde aus dem Register oder siegeln Sie gegen neue Gebühr (--again).
twin-unfinished = Eine andere Datei dieses Stapels hat denselben Inhalt und wurde nicht fertig. Kümmern Sie sich zuerst um jene.
ghostscript-missing = Die Umwandlung in PDF/A braucht Ghostscript. Installieren Sie es von ghostscript.com oder über die Paketverwaltung, oder setzen Sie documents.ghostscript.
verapdf-failed = veraPDF ({ $path }) hat kein Ergebnis geliefert: { $detail }. Prüfen Sie die Einstellung documents.verapdf.
signature-too-large = Die Signatur ist grösser als der Platz dafür ({ $detail }). { remedy-report }
internal = In Petschaft ist ein Fehler aufgetreten. { remedy-report }
answer-lost = Das Siegel wurde angefordert, doch die Antwort blieb aus. { remedy-uncertain } Ursache: { $cause }
answer-unusable = Die Antwort des UPReg ergibt keine gültige Urkunde; es wurde keine Datei geschrieben. { remedy-uncertain } Ursache: { $cause }
uncertain-before = Das Siegel wurde am { $time } angefordert, doch es liegt keine Antwort vor. { remedy-uncertain }
too-many-uncertain = Mehrere Siegelanfragen nacheinander ergaben keine Urkunde; der Stapel wurde angehalten, um weitere Gebühren zu vermeiden. { $cause }
done-before = Dies ist bereits erledigt; es wurde nichts erneut signiert oder bezahlt.
already-sealed = Die Datei ist bereits gesiegelt; es ist nichts zu tun.
own-output = Dies ist das frühere Ergebnis der Datei daneben. Wählen Sie es einzeln, um es zu bearbeiten.
cancelled = Abgebrochen. Signiertes bleibt erhalten; starten Sie nochmals, um fortzufahren.
declined = Nicht bestätigt; es wurde nichts signiert oder bezahlt. Ein Skript bestätigt mit --yes.
database-error = Die Datenbank im Arbeitsordner ist nicht verwendbar ({ $detail }). Prüfen Sie Datenträger und Rechte oder spielen Sie eine Sicherung ein. Löschen Sie sie nicht: Sie hält fest, was bezahlt ist.
database-newer = Die Datenbank stammt von einer neueren Version. Aktualisieren Sie Petschaft.
no-inputs = Dort wurde keine PDF-Datei gefunden. Prüfen Sie den Ordner.
cannot-open = Das Öffnen ist fehlgeschlagen ({ $detail }). Öffnen Sie es selbst.
waiting-for-batch = Ein anderer Stapel läuft. Petschaft wartet, bis er fertig ist.
several-signers = Die Urkunden stammen von { $count } Personen. Jede erhält eine eigene Sitzung.
pdfa-tagging = Die Datei nennt PDF/A-Stufe a, ist aber unvollständig getaggt ({ $detail }). Sie erfüllt Stufe b, was genügt.
pdfa-unicode = { on-page }Der Schrift «{ $detail }» fehlt die Unicode-Zuordnung der genannten Stufe. Stufe b genügt.
pdfa-verapdf-level = Laut veraPDF erfüllt die Datei Stufe b, was genügt, nicht aber die genannte Stufe: { $detail }.
verbal-not-blank = Das mittlere Drittel von Seite { $page } ist nicht leer; die Zulassungsbestätigung wird es überdecken. Fügen Sie allenfalls eine Verbalseite an (--verbal).
verbal-sample = Der Wortlaut des Verbals ist das Muster von Petschaft. Prüfen Sie ihn nach Ihrem kantonalen Recht und passen Sie die Vorlage an.
verbal-no-place = Es ist kein Ort eingestellt; das Verbal nennt den Kanton. Setzen Sie notary.place.
verbal-after-signatures = Nach den Signaturen der Datei wird eine Seite angefügt. Validatoren melden dies bei jenen als spätere Änderung.
repaired = Es wird eine reparierte Kopie verwendet. Das Original bleibt unverändert.
converted = Es wird eine Kopie in PDF/A-2b verwendet. Das Original bleibt unverändert.
convert-differs = Diese Seiten der Kopie sehen anders aus als das Original oder liessen sich nicht vergleichen: { $detail }. Sehen Sie sie vor dem Signieren an.
convert-dropped-attachments = In der Kopie { $count ->
        [one] fehlt ein Anhang
       *[other] fehlen { $count } Anhänge
    } des Originals.
revisions-dropped = Die Validierungsdaten nach der Signatur werden in der gesiegelten Kopie weggelassen.
signing-sealed = Die Datei ist eine gesiegelte Urkunde. Mit einer weiteren Signatur gilt die Kopie bei der Prüfung nicht mehr als solche.
changed-since-shown = Die Datei hat sich seit der Anzeige geändert und wurde neu geprüft. Sehen Sie sie vor dem Signieren an.
sealed-before = Dieser Inhalt wurde schon gesiegelt. Jene Urkunde wurde ohne neue Gebühr nochmals geschrieben.
same-content = Der Inhalt gleicht jenem von { $path }; das Ergebnis wurde ohne Gebühr kopiert.
sandbox-failed = Die Übungsumgebung liess sich nicht starten ({ $detail }). Wählen Sie einen leeren Ordner.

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
card-login = Die Karte hat die Anmeldung ohne Begründung abgelehnt ({ $detail }). Möglicherweise ist ein Versuch verbraucht; prüfen Sie PIN und verbleibende Versuche, bevor Sie es wiederholen.
card-error = Die Karte meldet einen Fehler ({ $detail }). Stecken Sie sie neu ein. { remedy-rerun }
card-wrong-signature = Die Signatur der Karte passt nicht zu ihrem Zertifikat und wurde verworfen. Fragen Sie den Kartenanbieter.
claim-needs-rsa = Diese Karte signiert mit { $detail }; der Antrag ans UPReg braucht aber einfaches RSA. Melden Sie sich mit einem FIDO-Schlüssel an (upreg.auth = webauthn).
chain-incomplete = Das Zertifikat des Ausstellers «{ $issuer }» ist nicht auffindbar; die Kette ist unvollständig. Beziehen Sie es beim Kartenanbieter und ergänzen Sie trust.roots.
pin-missing = Es wurde keine PIN eingegeben und nichts signiert. Ein Skript übergibt sie mit --pin-stdin.
pin-wrong = Die PIN ist falsch. Ein Versuch ist verbraucht; nach wenigen sperrt sich die Karte. Prüfen Sie die PIN vor dem nächsten.
pin-locked = Die PIN ist gesperrt. Entsperren Sie sie mit der PUK in der Kartensoftware.
pin-expired = Die PIN muss zuerst geändert werden. Ändern Sie sie in der Kartensoftware.
pin-too-short = Diese PIN ist für die Karte zu kurz. Es wurde kein Versuch verbraucht; geben Sie sie nochmals ein.
signature-pin-missing = Der Schlüssel verlangt die Signatur-PIN, doch sie fehlt. Mit --pin-stdin steht sie auf der zweiten Zeile.
signature-pin-wrong = Die Signatur-PIN ist falsch; sie kann von der Karten-PIN abweichen. Ein Versuch ist verbraucht. Prüfen Sie sie vor dem nächsten.
card-expiring = Das Zertifikat der Karte läuft am { $date } ab. Bestellen Sie ein neues und hinterlegen Sie es wieder im UPReg.
card-expired = Das Zertifikat der Karte ist am { $date } abgelaufen. Bestellen Sie ein neues und hinterlegen Sie es wieder im UPReg.
card-waiting = Die Karte wurde entfernt. Stecken Sie sie innert { $count } Sekunden wieder ein, dann geht es weiter.
pin-final-try = Dies ist der letzte Versuch: Eine falsche PIN sperrt die Karte.
pin-count-low = Zuvor wurde eine falsche PIN eingegeben; es bleiben wenige Versuche.
use-pin-pad = Geben Sie die PIN am Kartenleser ein.
pin-card = Karten-PIN
pin-signature = Signatur-PIN
certificate-facts = ausgestellt von { $issuer }, Seriennummer { $serial }, gültig bis { $date }

## The network and timestamps

network-settings = Die Netzwerkeinstellungen sind nicht verwendbar ({ $detail }). Prüfen Sie den Abschnitt [network].
network-dns = Das DNS findet { $host } nicht ({ $detail }). Prüfen Sie die Verbindung und die Einstellung network.dns.
network-connect = { $host } ist nicht erreichbar ({ $detail }). { remedy-network }
network-private = { $host } liegt in einem privaten Netz und wird für ein fremdes Zertifikat nicht aufgerufen. Ergänzen Sie den Aussteller in trust.roots.
network-timeout = { $host } hat nicht rechtzeitig geantwortet. { remedy-network }
network-interrupted = Die Verbindung zu { $host } ist abgebrochen ({ $detail }). { remedy-network }
network-too-large = Die Antwort von { $host } ist unplausibel gross. { remedy-network }
network-redirect = { $host } leitet zu { $detail } weiter; dem folgt Petschaft nicht. Prüfen Sie die Adresse in den Einstellungen.
tls-certificate = Das TLS-Zertifikat von { $host } ist nicht annehmbar ({ $detail }). Es wurde nichts gesendet. Prüfen Sie die Uhr und fragen Sie Ihre IT, ob ein Proxy die Verbindung aufbricht.
tls-common-name = Der Name (CN) im TLS-Zertifikat lautet «{ $name }» statt { $host }. Es wurde nichts gesendet. { remedy-url }
caa-lookup = Die CAA-Abfrage ist fehlgeschlagen ({ $detail }). { caa-facts } Fragen Sie Ihre IT nach einem Namensserver, der CAA beantwortet (network.dns).
caa-no-record = Kein CAA-Eintrag sagt, wer das Zertifikat des UPReg ausstellen darf. { caa-facts } Prüfen Sie upreg.caa_domain oder versuchen Sie einen anderen Namensserver (network.dns).
caa-critical-tag = Ein CAA-Eintrag hat ein kritisches Merkmal, das Petschaft nicht kennt. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft kennt den CAA-Namen des Ausstellers des Serverzertifikats nicht. { caa-facts } Ist er echt, ergänzen Sie upreg.caa_issuers; ist es Ihr Proxy, nehmen Sie das UPReg von der Inspektion aus.
caa-not-listed = Die CAA-Einträge erlauben den Aussteller des Serverzertifikats nicht; die Verbindung wird möglicherweise abgefangen. { caa-facts } Informieren Sie Ihre IT und das Bundesamt für Justiz.
timestamp-unreachable = Es war kein Zeitstempel erhältlich; die Signaturen der Karte bleiben erhalten. { $cause }
timestamp-refused = Der Zeitstempeldienst { $host } hat abgelehnt ({ $detail }); womöglich begrenzt er die Anfragen. Warten Sie, setzen Sie timestamp.per_minute oder ergänzen Sie einen zweiten Dienst.
timestamp-login = Der Zeitstempeldienst { $host } verlangt ein gültiges Konto ({ $detail }). Prüfen Sie timestamp.user und das Passwort.
timestamp-invalid = Die Antwort von { $host } ist kein gültiger Zeitstempel ({ $detail }). Prüfen Sie timestamp.url oder verwenden Sie einen anderen Dienst.

## UPReg

upreg-not-found = Das UPReg kennt diese Adresse nicht ({ $detail }). { remedy-url }
upreg-method = Das UPReg nimmt diese Art Anfrage nicht an ({ $detail }). { remedy-report }
upreg-media-type = Das UPReg nimmt das Format der Anfrage nicht an ({ $detail }). { remedy-report }
upreg-parameter = Das UPReg beanstandet eine Angabe ({ $detail }). Prüfen Sie Kanton, Domäne und Zeitstempeldienst.
upreg-hash-mismatch = Laut UPReg passt die Signatur nicht zum Dokument ({ $detail }). { remedy-sign-again }
upreg-signature-unreadable = Das UPReg kann die Signatur nicht lesen ({ $detail }). Signieren Sie das Original nochmals, nötigenfalls mit einem anderen Programm.
upreg-revision = Das UPReg beanstandet die Revisionsnummer ({ $detail }). Versuchen Sie den anderen Wert von upreg.revision.
upreg-wrong-state = Das UPReg hat einen anderen Schritt erwartet; womöglich war die Anmeldung nicht abgeschlossen ({ $detail }). { remedy-rerun }
upreg-provider = Das UPReg kennt den Anbieter nicht ({ $detail }). Korrigieren oder entfernen Sie upreg.provider_id.
upreg-too-many = Von Ihrer Kanzlei sind zu viele Transaktionen offen ({ $detail }). Warten Sie zehn Minuten. { remedy-rerun }
upreg-session-expired = Die Sitzung beim UPReg läuft immer wieder ab ({ $detail }). { remedy-rerun }
upreg-login-expired = Die Anmeldung beim UPReg ist abgelaufen ({ $detail }). { remedy-rerun }
upreg-certificate-shared = Im UPReg ist dieses Zertifikat auch einer anderen Person zugeordnet ({ $detail }). { remedy-authority }
upreg-certificate-unknown = Das UPReg kennt niemanden mit diesem Zertifikat ({ $detail }). Hinterlegen Sie es im UPReg; auch ein erneuertes muss neu hinterlegt werden.
upreg-no-function = Das UPReg führt zu diesem Zertifikat keine aktive Funktion ({ $detail }). Prüfen Sie Kanton und Domäne. { remedy-authority }
upreg-signed-too-early = Die Signatur stammt aus der Zeit, bevor die Verordnung für dieses Register galt ({ $detail }). { remedy-sign-again }
upreg-wrong-person = Die Urkunde wurde nicht von der angemeldeten Person signiert ({ $detail }). Melden Sie sich als die signierende Person an.
upreg-internal = Das UPReg hat einen internen Fehler ({ $detail }). { remedy-later }
upreg-answer = Die Antwort ist nicht, was das UPReg senden sollte ({ $detail }). { remedy-network }
reason-image-mismatch = Die Bestätigung des UPReg passt nicht zu ihrem Bild. Es wurde keine Gebühr bezahlt. { remedy-later }
reason-serial-mismatch = Die Bestätigung des UPReg nennt ein anderes Zertifikat als das der Signatur. Es wurde keine Gebühr bezahlt. { remedy-later }
stamp-unusable = Das Bild des UPReg lässt sich nicht platzieren ({ $detail }). Es wurde keine Gebühr bezahlt. { remedy-report }
seal-name-unexpected = Der Server würde als «{ $name }» siegeln; das ist nicht der Name des UPReg. Es wurde keine Gebühr bezahlt. Prüfen Sie upreg.url und trust.seal_name.
http-bad-request = Der Server hält die Anfrage für fehlerhaft ({ $detail }). { remedy-report }
http-forbidden = Der Zugriff auf das UPReg ist verboten ({ $detail }). Fragen Sie Ihre IT, ob eine Firewall ihn sperrt.
http-not-found = Unter der Adresse des UPReg antwortet nichts ({ $detail }). { remedy-url }
http-method = Der Server nimmt diese Art Anfrage nicht an ({ $detail }). { remedy-url }
http-timeout = Laut Server ist die Sitzung beendet ({ $detail }). { remedy-rerun }
http-conflict = Der Server meldet einen Konflikt im Register ({ $detail }). { remedy-authority }
http-media-type = Der Server nimmt das Format der Anfrage nicht an ({ $detail }). { remedy-url }
http-too-many = Der Server erhält zu viele Anfragen ({ $detail }). { remedy-later }
http-server-error = Der Server hat einen Fehler ({ $detail }). { remedy-later }
http-unavailable = Das UPReg ist zurzeit nicht verfügbar ({ $detail }). { remedy-later }
http-unexpected = Die Antwort stammt nicht vom UPReg, vielleicht von einem Proxy ({ $detail }). { remedy-network }
smaller-sessions = Das UPReg verlangt weniger Transaktionen. Nach einer Pause geht es mit je { $count } weiter.
list-stored = Es wird die gespeicherte Kantonsliste angezeigt. { $cause }

## The login in the browser

login-listener = Petschaft kann nicht auf die Rückkehr des Browsers warten ({ $detail }). Erlauben Sie es in der Firewall für diesen Computer.
login-cancelled = Die Anmeldung wurde im Browser abgebrochen. { remedy-rerun }
login-failed = Die Anmeldung ist fehlgeschlagen; die Seite des UPReg nennt den Grund («{ $detail }»). { remedy-rerun }
login-timeout = Die Zeit für die Anmeldung ist abgelaufen. { remedy-rerun }
login-not-seen = Das UPReg hat die Anmeldung noch nicht erhalten. Schliessen Sie sie im Browser ab.
browser-login = Melden Sie sich im Browser als { $name } beim UPReg an, für { $count ->
        [one] eine Urkunde
       *[other] { $count } Urkunden
    }.
browser-warning = Nach der Anmeldung warnt der Browser möglicherweise, das Zertifikat von «localhost» sei nicht vertrauenswürdig. Das ist Petschaft auf diesem Computer. Sie können diese eine Warnung übergehen oder hierher zurückkehren und fortfahren.
page-start = Weiter zum UPReg
page-start-text = Petschaft führt Sie zur Anmeldung des UPReg. Falls nichts geschieht, verwenden Sie die Schaltfläche.
page-button = Zur Anmeldung
page-authenticated = Sie sind angemeldet
page-authenticated-text = Petschaft siegelt jetzt Ihre Urkunden. Sie können diesen Tab schliessen.
page-cancelled = Anmeldung abgebrochen
page-cancelled-text = Es wird nichts weiter gesiegelt; Signiertes bleibt erhalten. Sie können diesen Tab schliessen.
page-failed = Die Anmeldung ist fehlgeschlagen
page-failed-text = Signiertes bleibt erhalten. Starten Sie in Petschaft nochmals.

## Settings

home-unknown = Es wurde kein Arbeitsordner gefunden. Geben Sie einen mit --home an.
settings-syntax = { $path }, Zeile { $line }, ist kein gültiges TOML ({ $detail }). Setzen Sie Text in gerade Anführungszeichen, etwa canton = "BE".
setting-type = Die Einstellung { $key } hat einen Wert der falschen Art ({ $detail }). Korrigieren Sie ihn.
setting-invalid = Der Wert von { $key } ist nicht erlaubt. Möglich ist: { $allowed }
setting-missing = Die Einstellung { $key } fehlt. Tragen Sie sie in den Einstellungen ein oder mit: petschaft config set { $key } …
no-such-setting = Die Einstellung { $key } gibt es nicht. Meinten Sie { $nearest }?
setting-unknown = Die unbekannte Einstellung { $key } wird übergangen. Meinten Sie { $nearest }?
profile-unknown = Das Profil «{ $name }» gibt es nicht. Vorhanden sind: { $known }
certificate-file = { $path } fehlt oder enthält kein Zertifikat. Korrigieren Sie den Pfad in den Einstellungen; PEM und DER sind möglich.
text-encoding = { $path }, Zeile { $line }, ist weder UTF-8 noch UTF-16. Speichern Sie die Datei mit der Codierung UTF-8.
text-too-large = { $path } ist grösser als 16 MiB. Prüfen Sie, ob es die richtige Datei ist.
template-placeholder = Die Vorlage { $path } enthält den unbekannten Platzhalter { $name }. Möglich ist: { $known }
template-empty = Die Vorlage { $path } enthält keinen Text. Schreiben Sie einen oder löschen Sie die Datei, um das Muster zu erhalten.
picture-unusable = Das Bild der Signatur ist nicht verwendbar ({ $detail }). Wählen Sie unter signature.picture eine PNG-Datei.
verbal-on-presigned = Nach dem Signieren lässt sich keine Verbalseite mehr anfügen. Fügen Sie sie vorher an.
secret-missing = Im Schlüsselbund fehlt das Geheimnis für { $name } ({ $detail }). Geben Sie es in den Einstellungen oder mit «petschaft config secret { $name }» ein, oder setzen Sie { $variable }.
keyring-unavailable = Der Schlüsselbund des Systems ist nicht verwendbar ({ $detail }). Entsperren Sie ihn oder setzen Sie die Umgebungsvariable { $variable }.
trust-signer = Die Schweizer Vertrauensliste ist signiert von:
trust-confirmed = Sie haben diesen Unterzeichner bestätigt.
trust-as-reported = Dies ist der Fingerabdruck, den eine Drittquelle für die Liste nennt. Vergleichen Sie ihn mit dem vom Bund veröffentlichten.
trust-not-as-reported = Petschaft kennt diesen Fingerabdruck nicht. Bestätigen Sie ihn nur, wenn der Bund denselben veröffentlicht.

## Diagnostics

check-settings = Einstellungen
check-modules = Kartensoftware
check-card = Karte
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Kanton und Domäne
check-timestamp = Zeitstempeldienst
check-clock = Uhr
check-trust = Vertrauensliste
check-ghostscript = Ghostscript
clock-wrong = Die Uhr dieses Computers weicht um etwa { $count } Minuten ab. Lassen Sie sie automatisch stellen.
doctor-skipped = Nicht geprüft.
doctor-found = { $detail }
doctor-card = { $name }, gültig bis { $date }
doctor-proxy = Über { $detail }
doctor-system-proxy = Gemäss den Einstellungen des Systems.
doctor-no-proxy = Es wird keiner verwendet.
doctor-tls = Das Zertifikat von { $host } ist gültig.
doctor-caa = Der Aussteller ist erlaubt: { $detail }
doctor-ping = Antwortet unter { $detail }
doctor-other-root = Das UPReg antwortet unter einem anderen Pfad. Setzen Sie upreg.url auf { $detail }
doctor-list = Beide stehen auf der Liste des UPReg.
doctor-timestamp = Hat einen gültigen Zeitstempel geliefert: { $time }
doctor-clock = Stimmt mit dem Zeitstempeldienst überein.
doctor-trust = Aktuell, und der Unterzeichner ist bestätigt.
doctor-own-roots = In den Einstellungen ausgeschaltet.

## The Verbal page's sample wording

template-note = MUSTER. Prüfen Sie den Wortlaut vor Gebrauch nach Ihrem kantonalen Recht.
    Die erste Zeile ist der Titel. Zeilen mit # am Anfang entfallen. Platzhalter:
verbal-closing = Nr. { $number } · { $place }, { $date }
    Die Urkundsperson: { $notary }
verbal-deed-copy = Elektronische Ausfertigung
verbal-deed-copy-text = Ich bescheinige, dass diese elektronische Ausfertigung ({ $file }, Seiten vor dieser: { $pages }) mit der Urschrift auf Papier übereinstimmt.
verbal-register-extract = Auszug aus einem öffentlichen Register
verbal-register-extract-text = Ich bescheinige, dass dieser Auszug ({ $file }, Seiten vor dieser: { $pages }) mit den heutigen Einträgen im Register übereinstimmt.
verbal-paper-copy = Beglaubigte Kopie eines Papierdokuments
verbal-paper-copy-text = Ich beglaubige, dass diese elektronische Kopie ({ $file }, Seiten vor dieser: { $pages }) mit dem mir vorgelegten Papierdokument übereinstimmt.
verbal-electronic-copy = Beglaubigte Kopie eines elektronischen Dokuments
verbal-electronic-copy-text = Ich beglaubige, dass diese Kopie ({ $file }, Seiten vor dieser: { $pages }) mit dem mir vorgelegten elektronischen Dokument übereinstimmt.
    { $verification }
verbal-handwritten-signature = Beglaubigung einer eigenhändigen Unterschrift
verbal-handwritten-signature-text = Ich beglaubige, dass die Unterschrift auf dem hier wiedergegebenen Dokument ({ $file }, Seiten vor dieser: { $pages }) von der genannten Person, deren Identität ich festgestellt habe, vor mir geleistet oder anerkannt wurde.
verbal-electronic-signature = Beglaubigung einer elektronischen Signatur
verbal-electronic-signature-text = Ich beglaubige, dass die elektronische Signatur auf diesem Dokument ({ $file }, Seiten vor dieser: { $pages }) von der genannten Person, deren Identität ich festgestellt habe, vor mir angebracht oder anerkannt wurde.
    { $verification }
verbal-unsigned = Das Dokument trägt keine elektronische Signatur.
verbal-verified = Ergebnis der Signaturprüfung: { $verdict } ({ $signatures }).
visible-signed-by = Elektronisch signiert von

## Words that the window and the command line share

word-yes = ja
word-no = nein
word-none = keine
word-unknown = unbekannt
word-note = Hinweis
word-error = Fehler
status-ready = Bereit
status-not-ready = Nicht bereit
status-sealed = Gesiegelt
status-signed = Signiert
status-skipped = Übersprungen
status-refused = Abgelehnt
status-failed = Fehlgeschlagen
status-uncertain = Ungewiss
progress-checking = Prüfen
progress-signing = Signieren
progress-sealing = Siegeln
propose-seal = { $count ->
        [one] Eine Urkunde
       *[other] { $count } Urkunden
    } zu siegeln für { $name }.
propose-sign = { $count ->
        [one] Ein Dokument
       *[other] { $count } Dokumente
    } zu signieren als { $name }.
propose-fee = Das UPReg verrechnet dafür CHF { $fee }.
summary-fee = Gebühr: CHF { $fee }
summary-stopped = Der Stapel wurde angehalten
practice-banner = Übung: Nichts hier hat Rechtswirkung, und nichts wird verrechnet.

## The command line

cli-go-on = Fortfahren? (ja/nein)
cli-stopping = Petschaft hält an, sobald die laufenden Aufrufe fertig sind…
cli-browser-wait = Sie haben { $count ->
        [one] eine Minute
       *[other] { $count } Minuten
    } Zeit. Wenn Sie angemeldet sind und nichts geschieht, drücken Sie Enter. Ctrl-C bricht ab.
cli-see-copy = Sehen Sie die Kopie an, bevor Sie fortfahren: { $path }
cli-signature-pin-or-same = Signatur-PIN (nur Enter, wenn die Karte bloss eine PIN hat)
cli-secret = Passwort oder Schlüssel
cli-trust-accept = Zum Bestätigen: petschaft trust --accept { $fingerprint }
sandbox-ready = Die Übungsumgebung läuft bis Ctrl-C. Die PIN der Karte ist { $pin }. Versuchen Sie in einem anderen Terminal:
sandbox-no-card = SoftHSM ist nicht installiert; die Übungsumgebung hat keine Karte. Installieren Sie es (Paket softhsm2) oder üben Sie im Fenster.
help = Signiert öffentliche Urkunden und bringt die Zulassungsbestätigung des UPReg an
help-seal = Urkunden signieren und siegeln (je CHF 2)
help-sign = Nur signieren, jedes PDF
help-check = Zeigen, ob Dateien gesiegelt würden, und sonst weshalb nicht
help-verify = Urkunden und andere signierte PDFs prüfen
help-cards = Karten und ihre Zertifikate auflisten
help-cantons = Kantone und Domänen des UPReg auflisten
help-doctor = Karte, Netzwerk und Einstellungen prüfen
help-trust = Den Unterzeichner der Vertrauensliste zeigen oder bestätigen
help-templates = Die Verbalvorlagen zum Bearbeiten in den Arbeitsordner schreiben
help-config = Einstellungen zeigen oder ändern
help-config-show = Alle geltenden Einstellungen zeigen
help-config-get = Eine Einstellung zeigen
help-config-set = Eine Einstellung ändern
help-config-unset = Eine Einstellung entfernen
help-config-secret = Passwort oder Schlüssel im Schlüsselbund ablegen
help-sandbox = Ein Übungs-UPReg auf diesem Computer starten
help-completions = Die Vervollständigung für eine Shell ausgeben
help-manual = Die Manpage ausgeben
option-home = Der Ordner mit Einstellungen und Datenbank (oder PETSCHAFT_HOME)
option-profile = Ein benannter Satz von Einstellungen
option-language = Die Sprache der Meldungen
option-json = Ein JSON-Objekt pro Zeile ausgeben
option-paths = Dateien oder Ordner
option-out = Der Zielordner; sonst neben der Eingabe
option-yes = Nicht nachfragen
option-pin-stdin = Die PIN von der Standardeingabe lesen
option-presigned = Nie signieren: Die letzte Signatur gilt als die der Urkundsperson
option-drop-later-revisions = Eine Kopie ohne die Validierungsdaten nach der Signatur siegeln
option-retry-uncertain = Urkunden mit verlorener Antwort wiederholen; kann nochmals kosten
option-again = Bereits Gesiegeltes gegen neue Gebühr nochmals siegeln
option-convert = Was nicht PDF/A ist, mit Ghostscript umwandeln
option-repair = Eine reparierte Kopie einer defekten, unsignierten Datei verwenden
option-visible = Die Signatur auf der Verbalseite anzeigen
option-verbal = Eine Verbalseite dieser Art anfügen
option-verbal-language = Die Sprache der Verbalseite
option-verbal-on-signed = Die Seite auch an signierte Dateien anfügen
option-place = Der Ort auf der Verbalseite
option-first-number = Die Nummer der ersten Urkunde; sonst die nächste freie
option-offline = Nichts aus dem Netz holen
option-report = Einen druckbaren Bericht in dieses PDF schreiben
option-accept = Den Unterzeichner mit diesem Fingerabdruck bestätigen
option-key = Der Name einer Einstellung, etwa notary.canton
option-value = Der neue Wert
option-secret = Welches Geheimnis; es wird vom Terminal oder der Standardeingabe gelesen
option-dir = Der Ordner der Übungsumgebung
option-deeds = Wie viele Musterurkunden entstehen
option-delay = Millisekunden Verzögerung pro Anfrage
option-distinct-stamps = Jeder Bestätigung ein eigenes Bild geben
option-shell = Die Shell
pdfa-signature-appearance = Der unsichtbaren Signatur «{ $detail }» fehlt das Erscheinungsbild, das PDF/A-1 formell verlangt. Sichtbares ist nicht betroffen. Vermeiden lässt sich das mit sichtbarer Signatur oder PDF/A-2.

## The register

entry-not-sealed = Die Datei trägt keine Zulassungsbestätigung und wird nicht eingetragen. Siegeln Sie sie zuerst.
entry-not-valid = Nur eine gültige Urkunde wird eingetragen. { $cause }
entry-exists = Diese Datei steht bereits als { $name } im Register.
entry-unknown = Im Register gibt es keine Urkunde «{ $name }». Nennen Sie Nummer und Jahr, etwa 17/2026.
entry-not-covered = Urkunde { $name } ist noch von keinem Archivzeitstempel erfasst. Erneuern Sie zuerst den Nachweis (petschaft register renew).
reason-missing = Eine spätere Fassung braucht einen Grund. Geben Sie ihn an.
date-unreadable = «{ $detail }» ist kein Datum. Schreiben Sie 31.12.2026 oder 2026-12-31.
copy-missing = Die Datei der Urkunde { $name } fehlt: { $path }. Stellen Sie sie aus einer Sicherung wieder her oder prüfen Sie register.folder.
copy-altered = Die Datei der Urkunde { $name } passt nicht zu ihrem Hashwert: { $path }. Stellen Sie sie aus einer Sicherung wieder her.
remedy-backup = Stellen Sie den Arbeitsordner aus einer Sicherung wieder her oder importieren Sie den letzten Export in einen leeren.
register-damaged = Die Datenbank des Registers ist beschädigt ({ $detail }). { remedy-backup }
log-damaged = Das Protokoll des Registers wurde bei Eintrag { $detail } verändert oder gekürzt. { remedy-backup }
index-damaged = Der Index des Registers passt nicht zu Eintrag { $detail } des Protokolls. Exportieren Sie das Register und importieren Sie es in einen leeren Arbeitsordner.
evidence-damaged = Der Nachweis { $detail } fehlt oder wurde verändert. { remedy-backup }
renewal-damaged = Der Archivzeitstempel vom { $time } passt nicht zum Register. { remedy-backup }
renewal-lapsed = Das Zertifikat eines Archivzeitstempels ist am { $date } abgelaufen, bevor er erneuert wurde. Erneuern Sie den Nachweis jetzt.
renewal-untrusted = Der Zeitstempel taugt nicht als Nachweis und wurde nicht gespeichert. { $cause }
renewal-due = Das Zertifikat des letzten Archivzeitstempels läuft am { $date } ab. Erneuern Sie den Nachweis vorher, mit einem Dienst, dessen Zertifikat länger gilt.
renewal-uncovered = { $count ->
        [one] Ein Eintrag ist
       *[other] { $count } Einträge sind
    } noch von keinem Archivzeitstempel erfasst.
renewal-current = Ein Archivzeitstempel erfasst alle Urkunden. Die nächste Erneuerung ist am { $date } fällig.
renewal-not-needed = Das Register ist leer; es gibt nichts zu erneuern.
register-busy = Ein Stapel läuft. Versuchen Sie es danach nochmals.
register-postponed = Die Urkunden sind sicher, stehen aber noch nicht im Register; der nächste Lauf trägt sie ein. { $cause }
register-not-empty = Das Register enthält bereits Einträge. Importieren Sie in einen leeren Arbeitsordner (--home).
export-damaged = { $path } fehlt oder passt nicht zur Prüfsumme; es wurde nichts importiert. Verwenden Sie einen vollständigen Export.
year-closed = Das Jahr { $year } ist abgeschlossen und nimmt keine Urkunden mehr auf. Tragen Sie sie gegebenenfalls als spätere Fassung ein.
year-is-closed = Abgeschlossen
year-not-over = Das Jahr { $year } ist noch nicht vorbei. Schliessen Sie es im nächsten ab.
register-intact = Das Register ist unversehrt: Protokoll, Nachweise und { $count ->
        [one] ein Eintrag
       *[other] { $count } Einträge
    }.
year-deeds = Urkunden
year-versions = Spätere Fassungen
year-numbers = Nummern
year-gaps = Lücken
year-fees = Gebühren
year-uncertain-fees = Mögliche weitere Gebühren
year-uncertain = Ungewisse Anfragen
column-year = Jahr
column-number = Nummer
column-version = Fassung
column-sealed = Gesiegelt
column-file = Datei
column-title = Titel
column-parties = Parteien
column-signer = Urkundsperson
column-canton = Kanton
column-transaction = UPReg-Transaktion
column-fee = Gebühr (CHF)
column-remark = Bemerkung
column-hash = SHA-256
logged-enter = { $name } eingetragen
logged-renew = Nachweis erneuert
logged-close = Jahr { $name } abgeschlossen
logged-get = { $name } herausgegeben
logged-evidence = Beweisdatei zu { $name } herausgegeben
logged-export = Register exportiert
logged-import = Register importiert
help-register = Gesiegelte Urkunden finden, nachweisen und abrechnen
help-register-find = Namen, Titel, Parteien und Nummern durchsuchen
help-register-show = Einen Eintrag zeigen, nach Prüfung seiner Datei
help-register-history = Alle Fassungen einer Urkunde zeigen
help-register-get = Die Datei einer Urkunde geprüft herausgeben
help-register-add = Anderswo gesiegelte Urkunden prüfen und eintragen
help-register-amend = Titel oder Parteien ändern, als spätere Fassung
help-register-renew = Alle Urkunden mit einem Archivzeitstempel erfassen
help-register-evidence = Die Beweisdatei einer Urkunde schreiben (RFC 4998)
help-register-report = Anzahl, Lücken und Gebühren eines Jahres zeigen
help-register-close = Ein vergangenes Jahr abschliessen
help-register-export = Das ganze Register in einen leeren Ordner schreiben
help-register-import = Ein leeres Register aus einem Export aufbauen
help-register-log = Das Protokoll zeigen
help-register-check = Protokoll, Kopien und Nachweise prüfen
option-text = Suchwörter; * und ? sind Platzhalter
option-from = Gesiegelt ab diesem Tag
option-until = Gesiegelt bis zu diesem Tag
option-limit = Höchstens so viele
option-deed = Nummer und Jahr, etwa 17/2026
option-target = Die Zieldatei oder der Zielordner
option-title = Ein Titel für das Register
option-party = Eine Partei für das Register; mehrfach möglich
option-replaces = Die Urkunde, deren spätere Fassung dies ist
option-reason = Der Grund der späteren Fassung
option-force = Auch erneuern, wenn es nicht fällig ist
option-year = Das Jahr
option-csv = Zusätzlich die Jahrestabelle für Excel schreiben
option-folder = Der Ordner des Exports

## Swisscom's Registration Authority

ra-field-missing = Das Feld { $field } fehlt. Füllen Sie es aus, etwa so: { $example }
ra-field-invalid = Das Feld { $field } ist ungültig. Schreiben Sie es so: { $example }
ra-field-ambiguous = Das Feld { $field } ist mehrdeutig oder wurde von der Tabellenkalkulation gekürzt. Schreiben Sie es als Text, etwa so: { $example }
ra-use-case = Das Feld { $field } passt nicht zu den übrigen. Geben Sie entweder msisdn oder idpAlias mit userId an; idpParams braucht idpAlias.
ra-key-too-weak = Swisscom verlangt eine Signatur mit RSA ab 3072 Bit; dieser Schlüssel ist { $detail }. Signieren Sie das unsignierte PDF mit einer solchen Karte.
ra-row-shape = Die Zeile hat mehr Zellen als Überschriften. Setzen Sie Werte mit Trennzeichen in Anführungszeichen.
ra-file-unreadable = { $path } ist keine Personenliste ({ $detail }). Speichern Sie sie als CSV mit einer Überschrift pro Feld oder als JSON.
ra-unknown-column = Die Spalte «{ $name }» ist unbekannt und wird nicht gesendet.
ra-code-page = Die Datei ist nicht UTF-8 und wurde als westeuropäisches Excel gelesen (Windows-1252). Prüfen Sie die Akzente in den Namen.
ra-rejected = Swisscom hat die Anfrage abgelehnt ({ $detail }). Prüfen Sie die Angaben und ob Swisscom Ihren öffentlichen Schlüssel hat.
ra-login = Swisscom nimmt die Anmeldung nicht an ({ $detail }). Prüfen Sie ra.tenant und den Schlüssel.
ra-unavailable = Der Dienst von Swisscom ist nicht verfügbar ({ $detail }). Prüfen Sie ra.url. { remedy-later }
ra-answer = Die Antwort ist nicht, was Swisscom senden sollte ({ $detail }). { remedy-network }
ra-retrying = Der Dienst von Swisscom ist nicht verfügbar. Petschaft versucht es gleich nochmals.
ra-imported = Swisscom hat den Nachweis übernommen.
ra-registered = Die Person ist für qualifizierte Signaturen registriert.
ra-not-registered = Die Person ist nicht registriert.
ra-known = Die Antwort von Swisscom zu dieser Nummer:
ra-line = Zeile { $number }
ra-propose = Angaben und Nachweis von { $count ->
        [one] einer Person
       *[other] { $count } Personen
    } werden an Swisscom gesendet.
help-ra = Die Identität einer Person bei Swisscom registrieren
help-ra-info = Die Verbindung prüfen
help-ra-public-key = Den Schlüssel ausgeben, den Swisscom erhalten muss
help-ra-import = Personendaten mit signiertem Nachweis senden
help-ra-verify = Fragen, ob eine Person registriert ist
help-ra-lookup = Zeigen, was Swisscom zu einer Mobilnummer sagt
option-people = Eine CSV- oder JSON-Datei mit Personen
option-dry-run = Zeigen, wie die Angaben gelesen werden, und nichts senden
option-pdf = Nachweis-PDF
option-msisdn = Mobilnummer
option-given-name = Vorname
option-surname = Nachname
option-country = Staatsangehörigkeit (CH, DEU, …)
option-person-language = Sprache (DE, FR, IT, EN)
option-identity-type = Pass (PAS) oder Identitätskarte (IDC)
option-serial-number = Ausweisnummer
option-id-expiry-date = Gültig bis
option-date-of-birth = Geburtsdatum (00, wenn unbekannt)
option-place-of-birth = Geburts- oder Heimatort
option-idp-alias = Kürzel des Identitätsanbieters
option-user-id = Benutzerkennung
option-consent-serial-number = Seriennummer des Authentisierungsmittels
option-import-reference = Ihre Referenz
option-initial-assurance-level = Vertrauensniveau (3 oder 4)
option-additional-attributes = Weitere Attribute (JSON)
option-claimed-identity = Beanspruchte Identität
option-idp-params = Parameter des Identitätsanbieters (JSON)
option-terms-zertes = Signierte Bedingungen für ZertES (PDF)
option-terms-eidas = Signierte Bedingungen für eIDAS (PDF)
option-enforce-archive = Nur für das Archiv, nicht zum Signieren
option-jurisdiction = Rechtsraum
option-context = Kontext (leer für global)

## The window

view-seal = Siegeln
view-verify = Prüfen
view-register = Register
view-ra = Identifikation
view-settings = Einstellungen
view-diagnostics = Diagnose
ui-cancel = Abbrechen
ui-close = Schliessen
ui-continue = Weiter
ui-back = Zurück
ui-finish = Fertig
ui-save = Speichern
ui-send = Senden
ui-copy = Kopieren
ui-choose = Auswählen…
ui-reset = Zurücksetzen
ui-try-again = Nochmals versuchen
ui-copied = Kopiert.
ui-saved = Gespeichert als { $path }
ui-details = Einzelheiten
ui-advanced = Erweitert
ui-automatic = Automatisch
ui-standard = Standard
ui-profile = Profil
ui-welcome = Willkommen bei Petschaft
ui-welcome-text = Signieren Sie Ihre Urkunden und bringen Sie die Zulassungsbestätigung des UPReg an. Ihre Urkunden verlassen diesen Computer nie.
ui-set-up = Einrichten
ui-practise-first = Zuerst üben
ui-practise = Üben
ui-practice = Übung
ui-practise-text = Die Übung braucht keine Karte, kostet nichts und hat keine Rechtswirkung.
ui-end-practice = Übung beenden
ui-practice-pin = Die PIN der Übungskarte ist { $pin }.
ui-step = Schritt { $number } von { $count }
step-function = Ihre Funktion
step-function-text = Wo sind Sie im UPReg eingetragen?
step-login = Karte oder FIDO-Schlüssel
step-login-text = Wie weisen Sie sich gegenüber dem UPReg aus? Die Software Ihrer Karte findet Petschaft selbst.
step-timestamp = Zeitstempeldienst
step-timestamp-text = Eine Signatur mit Karte braucht einen qualifizierten Zeitstempel. Meist bietet Ihr Kartenanbieter den Dienst an; manche verlangen ein Konto.
step-test = Verbindung prüfen
step-test-text = Es wird nichts signiert oder bezahlt. Unter Diagnose können Sie die Prüfung wiederholen.
auth-claim = Signaturkarte
auth-claim-text = Eine PIN für den ganzen Stapel.
auth-webauthn = FIDO-Schlüssel
auth-webauthn-text = Sie melden sich im Browser beim UPReg an. Auch für Urkunden, die Sie anderswo signieren.
ui-no-card = Keine Karte
ui-card-ready = Karte bereit
ui-add-files = Dateien…
ui-add-folder = Ordner…
ui-add-samples = Musterurkunden
ui-clear = Liste leeren
ui-remove = Aus der Liste entfernen
ui-seal-empty = Urkunden hierher ziehen
ui-seal-empty-text = PDF-Dateien oder ganze Ordner. Jede wird sofort geprüft; Ihre Originale bleiben unverändert.
ui-checking = Wird geprüft…
ui-pages = { $count ->
        [one] 1 Seite
       *[other] { $count } Seiten
    }
ui-files = { $count } Dateien
ui-ready-count = { $count } bereit
ui-unfit-count = { $count } nicht bereit
ui-go-seal = { $count ->
        [one] 1 Urkunde
       *[other] { $count } Urkunden
    } siegeln
ui-go-sign = { $count ->
        [one] 1 Dokument
       *[other] { $count } Dokumente
    } signieren
ui-retry-failed = Fehlgeschlagene wiederholen
ui-open-folder = Ordner öffnen
ui-progress = { $number } von { $count } erledigt
ui-stored-as = Abgelegt als { $path }
ui-resumed = Der letzte Stapel wurde nicht beendet. Starten Sie ihn nochmals; er fährt fort, wo er stehen blieb.
stage-queued = Wartet
stage-signing = Die Karte signiert…
stage-timestamping = Zeitstempel wird geholt…
stage-signed = Signiert; wartet auf die Anmeldung
stage-authorising = Wartet auf das UPReg…
stage-confirming = Bestätigung wird geholt…
stage-storing = Wird geprüft und abgelegt…
ui-options = Optionen
ui-verbal = Verbalseite
ui-verbal-none = Bereits in der Datei
ui-edit-text = Text bearbeiten
ui-out = Zielordner
ui-out-beside = neben dem Original
ui-parties = Parteien, mit Strichpunkt getrennt
shape-presigned = Die Urkunden sind bereits signiert
shape-convert = Umwandeln, was nicht PDF/A ist
shape-repair = Defekte Dateien als Kopie reparieren
shape-drop-later-revisions = Validierungsdaten nach der Signatur weglassen
shape-sign = Nur signieren, ohne Zulassungsbestätigung
ui-convert = In PDF/A umwandeln
ui-repair = Reparierte Kopie verwenden
ui-add-verbal = Allen eine Verbalseite anfügen
ui-add-anyway = Seite trotzdem anfügen
ui-drop-revisions = Signierte Fassung verwenden
ui-sign-with-card = Mit der Karte signieren
ui-pay-again = Wiederholen, für weitere CHF 2
ui-preview = Vorschau
ui-no-preview = Diese Datei lässt sich nicht anzeigen.
ui-page-of = Seite { $number } von { $count }
ui-previous-page = Vorherige Seite
ui-next-page = Nächste Seite
ui-zoom-in = Vergrössern
ui-zoom-out = Verkleinern
ui-page-incomplete = Diese Seite liess sich nicht vollständig darstellen. Sehen Sie sie vor dem Signieren in einem PDF-Programm an.
ui-confirmation-place = Platz der Zulassungsbestätigung
ui-move-signature = Ziehen oder mit den Pfeiltasten verschieben
ui-confirm-seal = Diese Urkunden siegeln?
ui-confirm-sign = Diese Dokumente signieren?
ui-do-seal = Kostenpflichtig siegeln
ui-do-sign = Signieren
ui-fee = Gebühr
ui-enter-pin = PIN eingeben
ui-same-pin = Meine Karte hat nur eine PIN
ui-browser-title = Mit dem FIDO-Schlüssel anmelden
ui-time-left = Verbleibende Zeit: { $time }
ui-logged-in = Ich bin angemeldet, weiter
ui-open-browser = Browser nochmals öffnen
ui-quit-title = Ein Stapel läuft
ui-quit-text = Petschaft beendet die laufenden Aufrufe und schliesst dann. Der Rest wird beim nächsten Start wieder angeboten.
ui-quit = Anhalten und schliessen
ui-keep-working = Weiterarbeiten
ui-verify-empty = Urkunde zum Prüfen hierher ziehen
ui-verify-empty-text = Sie wird auf diesem Computer geprüft und nirgends hochgeladen.
ui-offline = Offline
ui-show-document = Dokument anzeigen
ui-show-as-signed = Signierte Fassung anzeigen
ui-save-report = Prüfbericht speichern…
ui-enter = Ins Register eintragen
ui-trust-show = Unterzeichner der Vertrauensliste…
ui-trust-confirm = Unterzeichner bestätigen
ui-search = Name, Titel, Partei oder Nummer
ui-from = Von
ui-until = bis
ui-date = TT.MM.JJJJ
ui-newest-only = Es werden die neusten { $count } angezeigt. Grenzen Sie die Suche ein.
ui-register-empty = Noch keine Urkunden
ui-register-empty-text = Jede Urkunde, die Sie siegeln, wird hier von selbst eingetragen.
ui-nothing-found = Nichts gefunden
ui-nothing-found-text = Versuchen Sie weniger Wörter oder * für beliebige Buchstaben.
ui-add-deed = Urkunde eintragen…
ui-year = Jahresübersicht
ui-upkeep = Prüfen und sichern
ui-renew = Nachweis erneuern
ui-open-and-verify = Öffnen und prüfen
ui-save-copy = Kopie speichern…
ui-save-evidence = Beweisdatei speichern…
ui-amend = Titel und Parteien
ui-later-version = Spätere Fassung
ui-version-text = Im Register wird nichts geändert oder gelöscht. Es entsteht eine spätere Fassung, die auf die jetzige verweist.
ui-history = Verlauf
ui-save-table = Tabelle für Excel speichern…
ui-close-year = Jahr abschliessen
ui-close-year-text = Ein abgeschlossenes Jahr nimmt keine Urkunden mehr auf. Das lässt sich nicht rückgängig machen.
ui-close-for-good = Endgültig abschliessen
ui-check-register = Register prüfen
ui-export = In leeren Ordner exportieren…
ui-import = Importieren…
ui-log = Protokoll
ui-ra-title = Identifikation bei Swisscom
ui-ra-text = Registrieren Sie eine Person, die Sie persönlich identifiziert haben, damit sie qualifiziert signieren kann. Petschaft speichert nichts davon.
ui-ra-verify = Bereits registriert?
ui-ra-lookup = Nummer abfragen
ui-ra-list = Aus einer Liste…
ui-ra-register = Registrieren
ui-ask-eidas = Nach eIDAS statt ZertES abfragen
ui-public-key = Öffentlicher Schlüssel
ui-diagnostics-text = Der Bericht enthält keine Passwörter und keine Dokumentnamen; Sie können ihn Ihrer IT weitergeben.
ui-testing = Wird geprüft…
ui-test-again = Nochmals prüfen
ui-copy-report = Bericht kopieren
health-ok = in Ordnung
health-warning = Warnung
health-failed = fehlgeschlagen
health-skipped = nicht geprüft
ui-open-home = Arbeitsordner öffnen
ui-settings-broken = Die Einstellungen sind nicht lesbar
ui-secret-hint = wird im Schlüsselbund abgelegt
ui-secret-stored = Im Schlüsselbund des Systems abgelegt.
signature-pin-ask = Bei Bedarf fragen
signature-pin-same = Gleich wie die Karten-PIN
signature-pin-separate = Eine eigene PIN
setting-language = Sprache
setting-notary-canton = Kanton
setting-notary-domain = Domäne
setting-notary-place = Ort im Verbal
setting-notary-name = Name im Verbal
setting-upreg-auth = Anmeldung beim UPReg
setting-upreg-url = Adresse des UPReg
setting-card-certificate = Zertifikat
setting-card-signature-pin = Signatur-PIN
setting-card-module = Kartenmodul (PKCS#11)
setting-signature-visible = Sichtbare Signatur
setting-signature-picture = Bild der sichtbaren Signatur
setting-timestamp-url = Adresse
setting-timestamp-user = Benutzername, falls nötig
setting-timestamp-fallback-url = Adresse des zweiten Dienstes
setting-timestamp-fallback-user = Benutzername des zweiten Dienstes
setting-timestamp-per-minute = Höchstens Zeitstempel pro Minute
setting-trust-trusted-list = Schweizer Vertrauensliste verwenden
setting-trust-roots = Weitere Wurzelzertifikate
setting-trust-cantonal-seals = Zertifikate kantonaler Siegel
setting-register-copies = Von jeder Urkunde eine unveränderliche Kopie behalten
setting-register-folder = Ordner der Kopien
setting-ra-tenant = Mandant
setting-ra-url = Adresse
setting-network-proxy = Proxy (system, none oder Adresse)
setting-network-dns = Namensserver
setting-network-tls-roots = Weitere Wurzeln für HTTPS
setting-documents-verbal-page = Verbalseite (-1 ist die letzte)
setting-documents-ghostscript = Ghostscript-Programm
setting-documents-verapdf = veraPDF-Programm
