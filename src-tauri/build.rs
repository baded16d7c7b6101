fn main() {
    // Naming the commands puts them under the capability in `capabilities/`, which grants nothing else.
    let commands = tauri_build::AppManifest::new().commands(&["call", "subscribe", "page"]);
    tauri_build::try_build(tauri_build::Attributes::new().app_manifest(commands)).expect("tauri.conf.json is valid");
}
