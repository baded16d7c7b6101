## Swisscom's Registration Authority

ra-field-missing = The field { $field } is missing. Fill it in, as in: { $example }
ra-field-invalid = The field { $field } is not valid. Write it as in: { $example }
ra-field-ambiguous = The field { $field } can be read in more than one way, or a spreadsheet has cut it. Write it, as text, as in: { $example }
ra-use-case = The field { $field } does not go with the others. Give either msisdn, or idpAlias with userId; idpParams needs idpAlias.
ra-key-too-weak = Swisscom needs a signature with RSA of at least 3072 bits, but this key is { $detail }. Sign the unsigned PDF with such a card.
ra-row-shape = The row has more cells than there are headings. Put a value that holds the separator in quotes.
ra-file-unreadable = { $path } is not a list of people. { $cause }
ra-unknown-column = The column “{ $name }” is unknown, and is not sent.
ra-code-page = The file is not UTF-8, and was read as Western European Excel writes it (Windows-1252). Check the accents in the names.
ra-rejected = Swisscom turned the request down ({ $detail }). Check the data, and whether Swisscom has your public key.
ra-login = Swisscom does not accept the login ({ $detail }). Check ra.tenant and its key.
ra-unavailable = Swisscom’s service is unavailable ({ $detail }). Check ra.url. { remedy-later }
ra-answer = The answer is not what Swisscom should send ({ $detail }). { remedy-network }
ra-retrying = Swisscom’s service is unavailable. Trying again shortly.
ra-imported = Swisscom has taken the evidence.
ra-registered = The person is registered for qualified signatures.
ra-not-registered = The person is not registered.
ra-known = Swisscom’s answer for this number:
ra-line = Row { $number }
ra-propose = The data and the evidence of { $count ->
        [one] one person
       *[other] { $count } people
    } will be sent to Swisscom.
