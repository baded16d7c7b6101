## The network and timestamps

network-settings = Les réglages réseau sont inutilisables ({ $detail }). Vérifiez la section [network].
network-dns = Le DNS ne trouve pas { $host } ({ $detail }). Vérifiez la connexion et le réglage network.dns.
network-connect = { $host } est injoignable ({ $detail }). { remedy-network }
network-private = { $host } est sur un réseau privé et n’est pas consulté pour un certificat inconnu. Ajoutez l’émetteur à trust.roots.
network-timeout = { $host } n’a pas répondu à temps. { remedy-network }
network-interrupted = La connexion à { $host } s’est interrompue ({ $detail }). { remedy-network }
network-too-large = La réponse de { $host } est anormalement volumineuse. { remedy-network }
network-redirect = { $host } redirige vers { $detail }, que Petschaft ne suit pas. Vérifiez l’adresse dans les réglages.
tls-certificate = Le certificat TLS de { $host } est inacceptable ({ $detail }). Rien n’a été envoyé. Vérifiez l’horloge et demandez à votre informatique si un proxy intercepte la connexion.
tls-common-name = Le nom (CN) du certificat TLS est « { $name } » et non { $host }. Rien n’a été envoyé. { remedy-url }
caa-lookup = La requête CAA a échoué ({ $detail }). { caa-facts } Demandez à votre informatique un serveur DNS qui répond aux requêtes CAA (network.dns).
caa-no-record = Aucun enregistrement CAA n’indique qui peut émettre le certificat de l’UPReg. { caa-facts } Vérifiez upreg.caa_domain ou essayez un autre serveur DNS (network.dns).
caa-critical-tag = Un enregistrement CAA a une balise critique inconnue de Petschaft. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft ignore le nom CAA de l’émetteur du certificat du serveur. { caa-facts } S’il est authentique, complétez upreg.caa_issuers ; si c’est votre proxy, exemptez l’UPReg de l’inspection.
caa-not-listed = Les enregistrements CAA n’autorisent pas l’émetteur du certificat du serveur ; la connexion est peut-être interceptée. { caa-facts } Informez votre informatique et l’Office fédéral de la justice.
timestamp-unreachable = Aucun horodatage n’a pu être obtenu ; les signatures sont conservées. { $cause }
timestamp-refused = { $proxied ->
        [yes] { $cause } Si telle n’est pas la cause : Le service d’horodatage { $host } a refusé ({ $detail }) ; il limite peut-être les requêtes. Attendez, réglez timestamp.per_minute ou ajoutez un second service.
       *[no] Le service d’horodatage { $host } a refusé ({ $detail }) ; il limite peut-être les requêtes. Attendez, réglez timestamp.per_minute ou ajoutez un second service.
    }
timestamp-login = { $proxied ->
        [yes] { $cause } Sinon, vérifiez timestamp.user et son mot de passe.
       *[no] Le service d’horodatage { $host } exige un compte valable ({ $detail }). Vérifiez timestamp.user et son mot de passe.
    }
proxy-may-refuse = La requête à { $host } est passée par le proxy { $proxy }, qui l’a peut-être bloquée ({ $detail }). Demandez à votre service informatique de l’autoriser.
issuer-not-served = { $host } n’a pas fourni de certificat ({ $detail }).
timestamp-invalid = { $proxied ->
        [yes] { $cause } Si telle n’est pas la cause : La réponse de { $host } n’est pas un horodatage valable ({ $detail }). Vérifiez timestamp.url ou utilisez un autre service.
       *[no] La réponse de { $host } n’est pas un horodatage valable ({ $detail }). Vérifiez timestamp.url ou utilisez un autre service.
    }
timestamp-unfit = { $clock ->
        [yes] L’horloge du service d’horodatage ou de cet ordinateur est fausse ; aucun émolument n’a été payé. { $cause }
       *[no] Le certificat du service d’horodatage n’est pas valable ; aucun émolument n’a été payé. Utilisez un autre service (timestamp.url). Cause : { $cause }
    }
timestamp-unqualified = L’horodatage provient de « { $name } » (émetteur « { $issuer } »). La liste de confiance ne le donne pas pour qualifié et trust.roots ne le couvre pas. { $allowed ->
        [yes] Il ne suffit pas pour un acte.
       *[no] Aucun émolument n’a été payé. Utilisez un service qualifié (timestamp.url) ou autorisez celui-ci avec timestamp.allow_unqualified. petschaft doctor indique si la liste est chargée.
    }
timestamp-unjudged = Sans la liste de confiance, il est impossible de juger si le service d’horodatage est qualifié. Un acte exige un horodatage qualifié. Activez la liste (trust.trusted_list) et confirmez-la (petschaft trust).
timestamp-allowed = Rien n’atteste que l’horodatage de « { $name } » est qualifié. Un acte exige un horodatage qualifié.
