//! A card of one key, for systems without SoftHSM. The state's files `key`, `certificate` and `pin` make it up.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{LazyLock, Mutex};

use cryptoki_sys::*;
use petschaft_pki::SoftwareKey;

use crate::file;

const CERTIFICATE: CK_OBJECT_HANDLE = 1;
const PRIVATE_KEY: CK_OBJECT_HANDLE = 2;

static KEY: LazyLock<SoftwareKey> =
    LazyLock::new(|| SoftwareKey::from_pkcs8(&std::fs::read(file("key")).unwrap()).unwrap());
static IS_LOGGED_IN: AtomicBool = AtomicBool::new(false);
static FOUND: Mutex<Option<CK_OBJECT_HANDLE>> = Mutex::new(None);

pub(crate) fn functions() -> CK_FUNCTION_LIST {
    CK_FUNCTION_LIST {
        version: CK_VERSION { major: 2, minor: 40 },
        C_Initialize: Some(start_or_end),
        C_Finalize: Some(start_or_end),
        C_GetSlotList: Some(slot_list),
        C_GetTokenInfo: Some(token_info),
        C_GetMechanismList: Some(mechanism_list),
        C_OpenSession: Some(open_session),
        C_CloseSession: Some(finish),
        C_Login: Some(login),
        C_Logout: Some(logout),
        C_FindObjectsInit: Some(find_init),
        C_FindObjects: Some(find),
        C_FindObjectsFinal: Some(finish),
        C_GetAttributeValue: Some(attribute_value),
        C_SignInit: Some(sign_init),
        C_Sign: Some(sign),
        ..Default::default()
    }
}

/// Gives the length, and the items too if there is a place for them.
unsafe fn give<T>(items: &[T], place: *mut T, length: CK_ULONG_PTR) -> CK_RV {
    unsafe {
        length.write_unaligned(items.len() as CK_ULONG);
        if !place.is_null() {
            place.copy_from(items.as_ptr(), items.len());
        }
    }
    CKR_OK
}

extern "C" fn start_or_end(_: CK_VOID_PTR) -> CK_RV {
    CKR_OK
}

extern "C" fn finish(_: CK_SESSION_HANDLE) -> CK_RV {
    CKR_OK
}

unsafe extern "C" fn slot_list(_: CK_BBOOL, slots: CK_SLOT_ID_PTR, length: CK_ULONG_PTR) -> CK_RV {
    unsafe { give(&[1], slots, length) }
}

unsafe extern "C" fn mechanism_list(_: CK_SLOT_ID, list: CK_MECHANISM_TYPE_PTR, length: CK_ULONG_PTR) -> CK_RV {
    unsafe { give(&[CKM_SHA256_RSA_PKCS], list, length) }
}

unsafe extern "C" fn token_info(_: CK_SLOT_ID, info: CK_TOKEN_INFO_PTR) -> CK_RV {
    let (label, serial) = (*b"Sample card                     ", *b"0000000000000001");
    let token = CK_TOKEN_INFO {
        label,
        serialNumber: serial,
        flags: CKF_TOKEN_INITIALIZED,
        ulMinPinLen: 4,
        ..Default::default()
    };
    unsafe { info.write_unaligned(token) };
    CKR_OK
}

unsafe extern "C" fn open_session(
    _: CK_SLOT_ID,
    _: CK_FLAGS,
    _: CK_VOID_PTR,
    _: CK_NOTIFY,
    session: CK_SESSION_HANDLE_PTR,
) -> CK_RV {
    unsafe { *session = 1 };
    CKR_OK
}

unsafe extern "C" fn login(_: CK_SESSION_HANDLE, _: CK_USER_TYPE, pin: CK_UTF8CHAR_PTR, length: CK_ULONG) -> CK_RV {
    let is_right = unsafe { std::slice::from_raw_parts(pin, length as usize) } == std::fs::read(file("pin")).unwrap();
    IS_LOGGED_IN.store(is_right, SeqCst);
    if is_right { CKR_OK } else { CKR_PIN_INCORRECT }
}

extern "C" fn logout(_: CK_SESSION_HANDLE) -> CK_RV {
    IS_LOGGED_IN.store(false, SeqCst);
    CKR_OK
}

/// Goes by the first attribute, which is the class.
unsafe extern "C" fn find_init(_: CK_SESSION_HANDLE, template: CK_ATTRIBUTE_PTR, _: CK_ULONG) -> CK_RV {
    *FOUND.lock().unwrap() =
        match unsafe { template.read_unaligned().pValue.cast::<CK_OBJECT_CLASS>().read_unaligned() } {
            CKO_CERTIFICATE => Some(CERTIFICATE),
            CKO_PRIVATE_KEY if IS_LOGGED_IN.load(SeqCst) => Some(PRIVATE_KEY),
            _ => None,
        };
    CKR_OK
}

unsafe extern "C" fn find(
    _: CK_SESSION_HANDLE,
    objects: CK_OBJECT_HANDLE_PTR,
    _: CK_ULONG,
    count: CK_ULONG_PTR,
) -> CK_RV {
    unsafe { give(FOUND.lock().unwrap().take().as_slice(), objects, count) }
}

/// Of one attribute at a time.
unsafe extern "C" fn attribute_value(
    _: CK_SESSION_HANDLE,
    object: CK_OBJECT_HANDLE,
    one: CK_ATTRIBUTE_PTR,
    _: CK_ULONG,
) -> CK_RV {
    let value = match (object, unsafe { one.read_unaligned() }.type_) {
        (CERTIFICATE, CKA_VALUE) => std::fs::read(file("certificate")).unwrap(),
        (PRIVATE_KEY, CKA_ALWAYS_AUTHENTICATE) => vec![CK_FALSE],
        (_, CKA_ID) => vec![1],
        _ => return CKR_ATTRIBUTE_TYPE_INVALID,
    };
    unsafe { give(&value, (*one).pValue.cast(), &raw mut (*one).ulValueLen) }
}

extern "C" fn sign_init(_: CK_SESSION_HANDLE, _: CK_MECHANISM_PTR, _: CK_OBJECT_HANDLE) -> CK_RV {
    if IS_LOGGED_IN.load(SeqCst) { CKR_OK } else { CKR_USER_NOT_LOGGED_IN }
}

unsafe extern "C" fn sign(
    _: CK_SESSION_HANDLE,
    data: CK_BYTE_PTR,
    given: CK_ULONG,
    signature: CK_BYTE_PTR,
    length: CK_ULONG_PTR,
) -> CK_RV {
    unsafe { give(&KEY.sign(std::slice::from_raw_parts(data, given as usize)), signature, length) }
}
