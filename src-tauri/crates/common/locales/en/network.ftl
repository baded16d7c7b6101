## The network and timestamps

network-settings = The network settings cannot be used ({ $detail }). Check the section [network].
network-dns = DNS does not find { $host } ({ $detail }). Check the connection, and the setting network.dns.
network-connect = { $host } cannot be reached ({ $detail }). { remedy-network }
network-private = { $host } is on a private network, and is not visited for a stranger’s certificate. Add the issuer to trust.roots.
network-timeout = { $host } did not answer in time. { remedy-network }
network-interrupted = The connection to { $host } broke ({ $detail }). { remedy-network }
network-too-large = The answer of { $host } is implausibly large. { remedy-network }
network-redirect = { $host } redirects to { $detail }, which Petschaft does not follow. Check the address in the settings.
tls-certificate = The TLS certificate of { $host } is not acceptable ({ $detail }). Nothing was sent. Check the clock, and ask your IT whether a proxy opens the connection.
tls-common-name = The TLS certificate’s common name (CN) is “{ $name }”, not { $host }. Nothing was sent. { remedy-url }
caa-lookup = The CAA look-up failed ({ $detail }). { caa-facts } Ask your IT for a name server that answers CAA queries (network.dns).
caa-no-record = No CAA record says who may issue UPReg’s certificate. { caa-facts } Check upreg.caa_domain, or try another name server (network.dns).
caa-critical-tag = A CAA record has a critical tag that Petschaft does not know. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft does not know the CAA name of the server certificate’s issuer. { caa-facts } If the issuer is genuine, add it to upreg.caa_issuers; if it is your proxy, exempt UPReg from inspection.
caa-not-listed = The CAA records do not allow the server certificate’s issuer; someone may be intercepting the connection. { caa-facts } Tell your IT, and the Federal Office of Justice.
timestamp-unreachable = No timestamp could be had; the signatures are kept. { $cause }
timestamp-refused = { $proxied ->
        [yes] { $cause } If that is not the cause: The timestamp service { $host } refused ({ $detail }); it may limit the number of requests. Wait, set timestamp.per_minute, or add a second service.
       *[no] The timestamp service { $host } refused ({ $detail }); it may limit the number of requests. Wait, set timestamp.per_minute, or add a second service.
    }
timestamp-login = { $proxied ->
        [yes] { $cause } Otherwise, check timestamp.user and its password.
       *[no] The timestamp service { $host } wants a valid account ({ $detail }). Check timestamp.user and its password.
    }
proxy-may-refuse = The request to { $host } went through the proxy { $proxy }, which may have blocked it ({ $detail }). Ask your IT to allow it.
issuer-not-served = { $host } gave no certificate ({ $detail }).
timestamp-invalid = { $proxied ->
        [yes] { $cause } If that is not the cause: The answer of { $host } is not a valid timestamp ({ $detail }). Check timestamp.url, or use another service.
       *[no] The answer of { $host } is not a valid timestamp ({ $detail }). Check timestamp.url, or use another service.
    }
timestamp-unfit = { $clock ->
        [yes] The clock of the timestamp service or of this computer is wrong, so no fee was paid. { $cause }
       *[no] The timestamp service’s certificate is not valid, so no fee was paid. Use another service (timestamp.url). Cause: { $cause }
    }
timestamp-unqualified = The timestamp is by “{ $name }” (issuer “{ $issuer }”), which the trusted list does not show as qualified and trust.roots does not cover. { $allowed ->
        [yes] It is not good enough for a deed.
       *[no] No fee was paid. Use a qualified service (timestamp.url), or allow this one with timestamp.allow_unqualified. petschaft doctor shows whether the list is loaded.
    }
timestamp-unjudged = Without the trusted list, there is no telling whether the timestamp service is qualified. A deed needs a qualified timestamp. Turn the list on (trust.trusted_list), and confirm it (petschaft trust).
timestamp-allowed = The timestamp by “{ $name }” is not shown to be qualified. A deed needs a qualified timestamp.
