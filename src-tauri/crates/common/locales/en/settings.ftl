## Settings

home-unknown = No home folder could be found. Name one with --home.
home-on-share = The home folder { $path } is on the network, where its database can be damaged. Put it on a local disk.
settings-syntax = { $path }, line { $line }, is not valid TOML ({ $detail }). Put text in straight quotes, as in canton = "BE".
setting-type = The setting { $key } has a value of the wrong kind ({ $detail }). Correct it.
setting-invalid = { $fingerprint ->
        [yes] The list is not signed with the certificate that has this fingerprint. Check what you typed. If that is the published one, do not confirm this list.
       *[no] The value of { $key } is not allowed. Use: { $allowed }
    }
setting-missing = The setting { $key } is missing. Enter it in the settings, or run: petschaft config set { $key } …
no-such-setting = There is no setting { $key }. Did you mean { $nearest }?
setting-unknown = The unknown setting { $key } is ignored. Did you mean { $nearest }?
profile-unknown = There is no profile “{ $name }”. The settings have: { $known }
certificate-file = { $path } is missing, or holds no certificate. Correct the path in the settings; PEM and DER work.
text-encoding = { $path }, line { $line }, is neither UTF-8 nor UTF-16. Save the file with the encoding UTF-8.
text-too-large = { $path } is larger than 16 MiB. Check that it is the right file.
template-placeholder = The template { $path } has the unknown placeholder { $name }. Use: { $known }
template-empty = The template { $path } has no text. Write one, or delete the file to get the sample back.
template-optional-line = In the template { $path }, the optional value “{ $name }” shares its line with another placeholder, and that whole line would be left out. Give it a line of its own.
verbal-value-twice = The value “{ $name }” is given twice. Give it once.
verbal-own-wording = Own wording
picture-unusable = The signature’s picture cannot be used ({ $detail }). Choose a PNG or JPEG file in signature.picture.
verbal-on-presigned = A Verbal page cannot be added after the notary has signed. Add it before signing.
secret-missing = The keyring has no secret for { $name } ({ $detail }). Enter it in the settings, run “petschaft config secret { $name }”, or set { $variable }.
keyring-unavailable = The system’s keyring cannot be used ({ $detail }). Unlock it, or set the environment variable { $variable }.
trust-signer = The Swiss trusted list is signed by:
trust-confirmed = You have confirmed this signer.
trust-as-reported = This is the fingerprint that a third party reports for the signer until 15 December 2026.
trust-not-as-reported = Petschaft does not know this fingerprint. The only signer that it knows expired on 15 December 2026, so a new one is to be expected.
trust-changed = You confirmed another signer before. Until you confirm this one, the list that was stored last stays in use, if there is one.
trust-compare = Compare the name, issuer, dates and fingerprint with the certificate that the Swiss Accreditation Service publishes at { $url }. Confirm only if all are the same.
trust-subject = Name
trust-issuer = Issuer
trust-validity = Valid
trust-issued = List issued
