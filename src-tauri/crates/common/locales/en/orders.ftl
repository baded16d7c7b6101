## Orders and their numbers

sealed-otherwise = This file was sealed before as { $name }, but differently ({ $detail }). A new deed costs a new fee (--again).
differs-conversion = conversion or shrinking
differs-language = language
differs-wording = wording
differs-place = place
differs-notary = notary’s name
differs-visible = visible signature
differs-options = Verbal page, visible signature or UPReg system
namesake-sealed = The register has deed { $name } under the same file name, and no record of whether it was made from this file. Compare the two. A new deed costs a new fee (--again).
deed-unclaimed = This document is paid for already as { $name }, from the file { $path }. Seal that file instead, wherever it is now, or fetch the deed from the register (petschaft register get) and leave this file out; both are free. A new deed costs a new fee (--again).
original-of-unentered = This document is sealed already: { $path }. The register lacks that deed; enter it (petschaft register add), and start again. A new deed costs a new fee (--again).
answer-waiting = This document is paid for already. UPReg’s answer belongs to the file { $path }, which is no longer there. Seal that file, wherever it is now; that is free. If it is lost, a new deed costs a new fee (--again --retry-uncertain).
earlier-deed = The same content was sealed before as { $name } ({ $signer }, { $host }). This will be a further deed.
deed-renamed = The deed was paid for while the file was still called { $name }. If its Verbal page gives a name, it is that one.
timestamp-of-earlier-service = The timestamp is from a service that is no longer the one set. If that one was unfit, delete the signed file and sign again.
description-kept = Title and parties in the register stay as they are. Change them there (petschaft register amend).
found-deed-entered = The register lacked this deed, and now has it as { $name }.
deed-unentered = { $path } is your deed { $number }, and the register lacks it. Its number will not be given out. Enter it (petschaft register add).
number-taken = The number { $number } belongs to { $name } already, so nothing was signed or paid. { $place ->
        [page] It is on this file’s Verbal page, so start again from the original.
       *[order] The next free one is { $next }.
    }
number-kept = This deed has the number { $number } already, and keeps it.
number-on-page = The file’s Verbal page bears the number { $number } already. Leave the number out of the order.
verbal-of-other = The Verbal page was prepared for { $name }, but the signer is { $signer }. Prepare the original for the one who signs.
verbal-prepared = The file is already prepared with a Verbal page (no. { $number }). Use it without a further one, or take the original.
number-year-closed = The Verbal page’s number is of the year { $year }, which is closed. Prepare the original again.
orders-missing = The orders file cannot be read. { $cause }
orders-unreadable = { $path } is not a list of orders. { $cause }
order-value = { $path }, row { $line }: “{ $value }” does not fit the column { $name }. Write: { $allowed }
order-shape = { $path }, row { $line }, has more cells than there are headings. Put a value that holds the separator in quotes.
order-column = { $path } has the unknown column “{ $name }”. Did you mean { $nearest }? Rename it.
order-column-unknown = The unknown column “{ $name }” is ignored.
order-number-twice = The list has the number { $number } more than once. Only a signer’s first deed gets it.
order-without-verbal = The list gives a place or language, but no Verbal page is ordered. Add the column verbal if the deed is to get one.
