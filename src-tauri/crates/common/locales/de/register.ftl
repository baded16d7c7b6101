## The register

entry-not-sealed = Die Datei trägt keine Zulassungsbestätigung und wird nicht eingetragen. Siegeln Sie sie zuerst.
entry-not-valid = Nur eine gültige Urkunde wird eingetragen. { $cause }
entry-exists = Diese Datei steht bereits als { $name } im Register.
entry-number-taken = Die Verbalseite trägt die Nummer { $number }, die im Register schon einer anderen Urkunde gehört. Tragen Sie sie gegebenenfalls als spätere Fassung jener Urkunde ein.
entry-unknown = Im Register gibt es keine Urkunde «{ $name }». Nennen Sie Nummer und Jahr, etwa 17/2026.
book-ambiguous = Wessen Buch gemeint ist, ist nicht klar. Stecken Sie die Karte ein oder nennen Sie die Urkundsperson (--signer): { $known }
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
register-unready = Das Jahr bleibt offen, solange Urkunden auf ihren Eintrag warten. { $cause }
register-behind = Die Datenbank ist älter als der Rest des Arbeitsordners. Das nächste Siegeln oder Suchen bringt sie auf den neuesten Stand.
register-caught-up = Der Datenbank fehlten die letzten Änderungen. Sie wurden aus register.trail nachgetragen.
register-recovered = { $count ->
        [one] Eine Urkunde fehlte im Register und wurde aus ihrer Kopie
       *[other] { $count } Urkunden fehlten im Register und wurden aus ihren Kopien
    } neu eingetragen, ohne Dateinamen, Titel und Parteien. Urkunden ohne Verbalseite von Petschaft können eine andere Nummer haben als zuvor.
recovery-incomplete = Einträge des Protokolls, die verloren bleiben: { $count }. Sie können Urkunden ohne Kopie betreffen. Tragen Sie diese nach (petschaft register add) und vergleichen Sie die Gebühren mit der Rechnung.
copy-unentered = Die Kopie { $path } steht nicht im Register und liess sich nicht eintragen. { $cause }
number-differs = Die Urkunde { $name } trägt auf ihrer Verbalseite die Nummer { $page }, die schon eine andere Urkunde hat.
register-not-empty = Das Register enthält bereits Einträge. Importieren Sie in einen leeren Arbeitsordner (--home).
export-damaged = { $path } fehlt oder passt nicht zur Prüfsumme; es wurde nichts importiert. Verwenden Sie einen vollständigen Export.
year-closed = Das Jahr { $year } ist abgeschlossen und nimmt keine Urkunden mehr auf. Tragen Sie sie gegebenenfalls als spätere Fassung ein.
year-is-closed = Abgeschlossen
year-not-over = Das Jahr { $year } ist noch nicht vorbei. Schliessen Sie es im nächsten ab.
year-open = Das Jahr { $year } hat { $count } offene Nummer(n): { $deeds }. Siegeln Sie diese Urkunden zu Ende oder geben Sie die Nummern auf (--void-open).
register-intact = Das Register ist unversehrt: Protokoll, Nachweise und { $count ->
        [one] ein Eintrag
       *[other] { $count } Einträge
    }.
year-deeds = Urkunden
year-versions = Spätere Fassungen
year-numbers = Nummern
year-gaps = Lücken
year-open-numbers = Offene Nummern
year-void-numbers = Aufgegebene Nummern
year-free-numbers = Wieder freie Nummern
year-books = Buch
year-fees = Gebühren
year-uncertain-fees = Mögliche weitere Gebühren
year-uncertain = Ungewisse Anfragen
year-lost-fees = Verrechnet ohne Urkunde
fee-unknown = Es gibt keine ungewisse Gebühr «{ $name }». Entnehmen Sie die Kennung der Liste der Gebühren (petschaft register fees).
fee-charged = Auf der Rechnung
fee-not-charged = Nicht auf der Rechnung
receipt-title = Quittung
receipt-result = Ergebnis
receipt-footer = Erstellt von Petschaft { $version } am { $time }. Dies ist ein Beleg für die Kanzlei; massgebend ist die Rechnung des UPReg.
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
column-host = UPReg
logged-enter = { $name } eingetragen
logged-renew = Nachweis erneuert
logged-close = Jahr { $name } abgeschlossen
logged-get = { $name } herausgegeben
logged-evidence = Beweisdatei zu { $name } herausgegeben
logged-export = Register exportiert
logged-import = Register importiert
logged-recover = Register nach einem Verlust bis Eintrag { $name } wiederhergestellt
