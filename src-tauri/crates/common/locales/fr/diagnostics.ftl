## Diagnostics

check-settings = Réglages
check-modules = Logiciel de carte
check-card = Carte
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Canton et domaine
check-timestamp = Service d’horodatage
check-clock = Horloge
check-trust = Liste de confiance
check-ghostscript = Ghostscript
clock-wrong = L’horloge de cet ordinateur s’écarte d’environ { $count } minutes. Activez son réglage automatique.
doctor-skipped = Non testé.
doctor-found = { $detail }
doctor-card = { $name }, valable jusqu’au { $date }
doctor-proxy = Via { $detail }
doctor-system-proxy = Le système n’en indique aucun pour UPReg. Si votre réseau trouve son proxy automatiquement (WPAD), saisissez-le dans network.proxy.
doctor-no-proxy = Aucun n’est utilisé.
proxy-script = Un script PAC choisit le proxy ({ $detail }), et Petschaft n’exécute pas ces scripts. Demandez à votre service informatique l’adresse et le port du proxy, et saisissez-les dans network.proxy.
proxy-login = Le proxy { $host } exige des identifiants valables. Saisissez-les dans network.proxy : http://nom:motdepasse@{ $host }
proxy-login-kind = Le proxy { $host } exige une authentification { $detail }, que Petschaft ne prend pas en charge. Demandez à votre service informatique de laisser passer Petschaft sans authentification, ou d’installer un relais local tel que Px (network.proxy).
proxy-refuses = Le proxy { $host } ne permet pas la connexion à UPReg ({ $detail }). Demandez à votre service informatique de l’autoriser.
doctor-tls = Le certificat de { $host } est valable.
doctor-caa = L’émetteur est autorisé : { $detail }
doctor-ping = Répond à l’adresse { $detail }
doctor-other-root = L’UPReg répond sous un autre chemin. Réglez upreg.url sur { $detail }
doctor-offer = Enregistrer { $key } = { $value }
doctor-list = Tous deux figurent sur la liste de l’UPReg.
doctor-timestamp = A fourni un horodatage valable : { $time }
doctor-clock = Concorde avec le service d’horodatage.
doctor-trust = À jour ; son signataire est confirmé.
doctor-own-roots = Désactivée dans les réglages.
