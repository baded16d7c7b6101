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
timestamp-unreachable = Es war kein Zeitstempel erhältlich; die Signaturen bleiben erhalten. { $cause }
timestamp-refused = { $proxied ->
        [yes] { $cause } Falls es nicht daran liegt: Der Zeitstempeldienst { $host } hat abgelehnt ({ $detail }); womöglich begrenzt er die Anfragen. Warten Sie, setzen Sie timestamp.per_minute oder ergänzen Sie einen zweiten Dienst.
       *[no] Der Zeitstempeldienst { $host } hat abgelehnt ({ $detail }); womöglich begrenzt er die Anfragen. Warten Sie, setzen Sie timestamp.per_minute oder ergänzen Sie einen zweiten Dienst.
    }
timestamp-login = { $proxied ->
        [yes] { $cause } Sonst prüfen Sie timestamp.user und das Passwort.
       *[no] Der Zeitstempeldienst { $host } verlangt ein gültiges Konto ({ $detail }). Prüfen Sie timestamp.user und das Passwort.
    }
proxy-may-refuse = Die Anfrage an { $host } ging über den Proxy { $proxy }, der sie gesperrt haben kann ({ $detail }). Bitten Sie Ihre IT, sie zuzulassen.
issuer-not-served = { $host } hat kein Zertifikat geliefert ({ $detail }).
timestamp-invalid = { $proxied ->
        [yes] { $cause } Falls es nicht daran liegt: Die Antwort von { $host } ist kein gültiger Zeitstempel ({ $detail }). Prüfen Sie timestamp.url oder verwenden Sie einen anderen Dienst.
       *[no] Die Antwort von { $host } ist kein gültiger Zeitstempel ({ $detail }). Prüfen Sie timestamp.url oder verwenden Sie einen anderen Dienst.
    }
timestamp-unfit = { $clock ->
        [yes] Die Uhr des Zeitstempeldiensts oder dieses Computers geht falsch; es wurde keine Gebühr bezahlt. { $cause }
       *[no] Das Zertifikat des Zeitstempeldienstes ist nicht gültig; es wurde keine Gebühr bezahlt. Verwenden Sie einen anderen Dienst (timestamp.url). Ursache: { $cause }
    }
timestamp-unqualified = Der Zeitstempel stammt von «{ $name }» (Aussteller «{ $issuer }»). Weder führt die Vertrauensliste ihn als qualifiziert, noch deckt trust.roots ihn. { $allowed ->
        [yes] Für eine Urkunde genügt er nicht.
       *[no] Es wurde keine Gebühr bezahlt. Verwenden Sie einen qualifizierten Dienst (timestamp.url) oder erlauben Sie diesen mit timestamp.allow_unqualified. Ob die Liste geladen ist, zeigt petschaft doctor.
    }
timestamp-unjudged = Ob der Zeitstempeldienst qualifiziert ist, lässt sich ohne die Vertrauensliste nicht beurteilen. Eine Urkunde braucht einen qualifizierten Zeitstempel. Schalten Sie die Liste ein (trust.trusted_list) und bestätigen Sie sie (petschaft trust).
timestamp-allowed = Der Zeitstempel von «{ $name }» ist nicht als qualifiziert ausgewiesen. Eine Urkunde braucht einen qualifizierten Zeitstempel.
