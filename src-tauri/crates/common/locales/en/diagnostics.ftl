## Diagnostics

check-settings = Settings
check-modules = Card software
check-card = Card
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Canton and domain
check-timestamp = Timestamp service
check-clock = Clock
check-trust = Trusted list
check-ghostscript = Ghostscript
clock-wrong = This computer’s clock is off by about { $count } minutes. Let the system set it automatically.
doctor-skipped = Not tested.
doctor-found = { $detail }
doctor-card = { $name }, valid until { $date }
doctor-proxy = Through { $detail }
doctor-system-proxy = The system names none for UPReg. If your network finds its proxy automatically (WPAD), enter it in network.proxy.
doctor-no-proxy = None is used.
proxy-script = A PAC script chooses the proxy ({ $detail }), and Petschaft does not run such scripts. Ask your IT for the proxy’s address and port, and enter them in network.proxy.
proxy-login = The proxy { $host } wants a valid login. Enter it in network.proxy: http://name:password@{ $host }
proxy-login-kind = The proxy { $host } wants a login by { $detail }, which Petschaft cannot do. Ask your IT to let Petschaft through without one, or to set up a local relay such as Px (network.proxy).
proxy-refuses = The proxy { $host } allows no connection to UPReg ({ $detail }). Ask your IT to allow it.
doctor-tls = The certificate of { $host } is valid.
doctor-caa = The issuer is allowed: { $detail }
doctor-ping = Answers at { $detail }
doctor-other-root = UPReg answers under another context root. Set upreg.url to { $detail }
doctor-offer = Save { $key } = { $value }
doctor-list = Both are on UPReg’s list.
doctor-timestamp = Gave a valid timestamp: { $time }
doctor-clock = Agrees with the timestamp service.
doctor-trust = Current, and its signer is confirmed.
doctor-own-roots = Turned off in the settings.
