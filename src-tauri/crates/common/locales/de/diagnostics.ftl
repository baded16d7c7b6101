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
doctor-system-proxy = Das System nennt für UPReg keinen. Findet Ihr Netz seinen Proxy automatisch (WPAD), tragen Sie ihn in network.proxy ein.
doctor-no-proxy = Es wird keiner verwendet.
proxy-script = Ein PAC-Skript wählt den Proxy ({ $detail }), und Petschaft führt keine solchen Skripte aus. Fragen Sie Ihre IT nach Adresse und Port des Proxys, und tragen Sie diese in network.proxy ein.
proxy-login = Der Proxy { $host } verlangt eine gültige Anmeldung. Tragen Sie sie in network.proxy ein: http://name:passwort@{ $host }
proxy-login-kind = Der Proxy { $host } verlangt eine Anmeldung mit { $detail }, die Petschaft nicht beherrscht. Bitten Sie Ihre IT, Petschaft ohne Anmeldung durchzulassen oder ein lokales Relais wie Px einzurichten (network.proxy).
proxy-refuses = Der Proxy { $host } lässt keine Verbindung zu UPReg zu ({ $detail }). Bitten Sie Ihre IT, sie zu erlauben.
doctor-tls = Das Zertifikat von { $host } ist gültig.
doctor-caa = Der Aussteller ist erlaubt: { $detail }
doctor-ping = Antwortet unter { $detail }
doctor-other-root = Das UPReg antwortet unter einem anderen Pfad. Setzen Sie upreg.url auf { $detail }
doctor-offer = { $key } = { $value } speichern
doctor-list = Beide stehen auf der Liste des UPReg.
doctor-timestamp = Hat einen gültigen Zeitstempel geliefert: { $time }
doctor-clock = Stimmt mit dem Zeitstempeldienst überein.
doctor-trust = Aktuell, und der Unterzeichner ist bestätigt.
doctor-own-roots = In den Einstellungen ausgeschaltet.
