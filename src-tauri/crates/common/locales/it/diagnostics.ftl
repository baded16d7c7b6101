## Diagnostics

check-settings = Impostazioni
check-modules = Software della carta
check-card = Carta
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Cantone e dominio
check-timestamp = Servizio di marcatura
check-clock = Orologio
check-trust = Elenco di fiducia
check-ghostscript = Ghostscript
clock-wrong = L’orologio di questo computer sbaglia di circa { $count } minuti. Attivi la regolazione automatica.
doctor-skipped = Non verificato.
doctor-found = { $detail }
doctor-card = { $name }, valido fino al { $date }
doctor-proxy = Tramite { $detail }
doctor-system-proxy = Il sistema non ne indica alcuno per UPReg. Se la sua rete trova il proxy automaticamente (WPAD), lo inserisca in network.proxy.
doctor-no-proxy = Non ne viene usato alcuno.
proxy-script = Uno script PAC sceglie il proxy ({ $detail }), e Petschaft non esegue tali script. Chieda al suo servizio informatico indirizzo e porta del proxy e li inserisca in network.proxy.
proxy-login = Il proxy { $host } richiede credenziali valide. Le inserisca in network.proxy: http://nome:password@{ $host }
proxy-login-kind = Il proxy { $host } richiede un’autenticazione { $detail }, che Petschaft non supporta. Chieda al suo servizio informatico di lasciar passare Petschaft senza autenticazione o di installare un relay locale come Px (network.proxy).
proxy-refuses = Il proxy { $host } non consente la connessione a UPReg ({ $detail }). Chieda al suo servizio informatico di permetterla.
doctor-tls = Il certificato di { $host } è valido.
doctor-caa = L’emittente è ammesso: { $detail }
doctor-ping = Risponde all’indirizzo { $detail }
doctor-other-root = L’UPReg risponde sotto un altro percorso. Imposti upreg.url su { $detail }
doctor-offer = Salvare { $key } = { $value }
doctor-list = Entrambi figurano nell’elenco dell’UPReg.
doctor-timestamp = Ha fornito una marca temporale valida: { $time }
doctor-clock = Concorda con il servizio di marcatura.
doctor-trust = Aggiornato; il firmatario è confermato.
doctor-own-roots = Disattivato nelle impostazioni.
