## Settings

home-unknown = Es wurde kein Arbeitsordner gefunden. Geben Sie einen mit --home an.
home-on-share = Der Arbeitsordner { $path } liegt im Netz, wo seine Datenbank Schaden nehmen kann. Legen Sie ihn auf einen lokalen Datenträger.
settings-syntax = { $path }, Zeile { $line }, ist kein gültiges TOML ({ $detail }). Setzen Sie Text in gerade Anführungszeichen, etwa canton = "BE".
setting-type = Die Einstellung { $key } hat einen Wert der falschen Art ({ $detail }). Korrigieren Sie ihn.
setting-invalid = { $fingerprint ->
        [yes] Die Liste ist nicht mit dem Zertifikat signiert, das diesen Fingerabdruck hat. Prüfen Sie Ihre Eingabe. Stimmt sie mit dem veröffentlichten überein, bestätigen Sie diese Liste nicht.
       *[no] Der Wert von { $key } ist nicht erlaubt. Möglich ist: { $allowed }
    }
setting-missing = Die Einstellung { $key } fehlt. Tragen Sie sie in den Einstellungen ein oder mit: petschaft config set { $key } …
no-such-setting = Die Einstellung { $key } gibt es nicht. Meinten Sie { $nearest }?
setting-unknown = Die unbekannte Einstellung { $key } wird übergangen. Meinten Sie { $nearest }?
profile-unknown = Das Profil «{ $name }» gibt es nicht. Vorhanden sind: { $known }
certificate-file = { $path } fehlt oder enthält kein Zertifikat. Korrigieren Sie den Pfad in den Einstellungen; PEM und DER sind möglich.
text-encoding = { $path }, Zeile { $line }, ist weder UTF-8 noch UTF-16. Speichern Sie die Datei mit der Codierung UTF-8.
text-too-large = { $path } ist grösser als 16 MiB. Prüfen Sie, ob es die richtige Datei ist.
template-placeholder = Die Vorlage { $path } enthält den unbekannten Platzhalter { $name }. Möglich ist: { $known }
template-empty = Die Vorlage { $path } enthält keinen Text. Schreiben Sie einen oder löschen Sie die Datei, um das Muster zu erhalten.
template-optional-line = In der Vorlage { $path } steht die freiwillige Angabe «{ $name }» mit einem anderen Platzhalter auf einer Zeile, die ganz entfallen würde. Geben Sie ihr eine eigene Zeile.
verbal-value-twice = Die Angabe «{ $name }» kommt zweimal vor. Geben Sie sie einmal an.
verbal-own-wording = Eigener Wortlaut
picture-unusable = Das Bild der Signatur ist nicht verwendbar ({ $detail }). Wählen Sie unter signature.picture eine PNG- oder JPEG-Datei.
verbal-on-presigned = Nach dem Signieren lässt sich keine Verbalseite mehr anfügen. Fügen Sie sie vorher an.
secret-missing = Im Schlüsselbund fehlt das Geheimnis für { $name } ({ $detail }). Geben Sie es in den Einstellungen oder mit «petschaft config secret { $name }» ein, oder setzen Sie { $variable }.
keyring-unavailable = Der Schlüsselbund des Systems ist nicht verwendbar ({ $detail }). Entsperren Sie ihn oder setzen Sie die Umgebungsvariable { $variable }.
trust-signer = Die Schweizer Vertrauensliste ist signiert von:
trust-confirmed = Sie haben diesen Unterzeichner bestätigt.
trust-as-reported = Dies ist der Fingerabdruck, den Dritte für den Unterzeichner bis zum 15. Dezember 2026 melden.
trust-not-as-reported = Petschaft kennt diesen Fingerabdruck nicht. Der einzige bekannte Unterzeichner lief am 15. Dezember 2026 ab; ein neuer ist also zu erwarten.
trust-changed = Sie haben früher einen anderen Unterzeichner bestätigt. Bis Sie diesen bestätigen, bleibt die zuletzt gespeicherte Liste in Gebrauch, wenn es eine gibt.
trust-compare = Vergleichen Sie Name, Aussteller, Daten und Fingerabdruck mit dem Zertifikat, das die Schweizerische Akkreditierungsstelle unter { $url } veröffentlicht. Bestätigen Sie nur, wenn alles übereinstimmt.
trust-subject = Name
trust-issuer = Aussteller
trust-validity = Gültig
trust-issued = Liste vom
