//! A computer for one history after another: a folder, and a database in memory.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use petschaft_register::Database;
use rusqlite::Connection;
use rusqlite::config::DbConfig;
use tempfile::TempDir;

pub const HOSTS: [&str; 2] = ["real.example", "test.example"];

pub struct Machine {
    pub database: Database,
    /// A second connection, for what is done to the database from outside. Rows are copied rather than the file, so
    /// that the first one keeps its prepared statements.
    outside: Mutex<Connection>,
    tables: Vec<String>,
    folder: TempDir,
}

impl Machine {
    pub fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        // On a disk, syncing would take most of the time.
        let folder = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir()).unwrap();
        let name = format!("file:/model-{}?vfs=memdb", COUNT.fetch_add(1, Relaxed));
        let outside = Connection::open(&name).unwrap();
        // Each change copies the pages that it touches.
        outside.execute_batch("PRAGMA page_size = 1024; PRAGMA user_version = 0").unwrap();
        let database = Database::open(Path::new(&name), &folder.path().join("home"), HOSTS[0]).unwrap();
        outside.set_prepared_statement_cache_capacity(100);
        outside.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false).unwrap();
        let sql =
            "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite%'";
        let tables: Vec<String> =
            outside.prepare(sql).unwrap().query_map([], |row| row.get(0)).unwrap().flatten().collect();
        let mut setup = "PRAGMA foreign_keys = OFF; ATTACH ':memory:' AS backup; ATTACH ':memory:' AS empty;
            CREATE TABLE fault AS SELECT 0 AS is_broken;
            CREATE TRIGGER breaks BEFORE INSERT ON dossiers WHEN (SELECT is_broken FROM fault)
                BEGIN SELECT raise(ABORT, 'the disk has failed'); END;"
            .to_owned();
        for table in &tables {
            for copy in ["backup", "empty"] {
                setup += &format!("CREATE TABLE {copy}.{table} AS SELECT * FROM main.{table};");
            }
        }
        outside.execute_batch(&setup).unwrap();
        Self { database, outside: Mutex::new(outside), tables, folder }
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub fn clear(&self, folder: &str) {
        let _ = std::fs::remove_dir_all(self.path(folder));
        std::fs::create_dir(self.path(folder)).unwrap();
    }

    pub fn new_home(&self) {
        self.clear("home");
        self.copy("empty", "main");
    }

    pub fn back_up(&self) {
        self.copy("main", "backup");
    }

    pub fn restore(&self) {
        self.copy("backup", "main");
    }

    /// While it is broken, the journal takes no change.
    pub fn break_journal(&self, is_broken: bool) {
        self.outside
            .lock()
            .unwrap()
            .prepare_cached("UPDATE fault SET is_broken = ?")
            .unwrap()
            .execute([is_broken])
            .unwrap();
    }

    fn copy(&self, from: &str, to: &str) {
        let outside = self.outside.lock().unwrap();
        let run = |sql: &str| outside.prepare_cached(sql).unwrap().execute([]).unwrap();
        run("BEGIN");
        for table in &self.tables {
            run(&format!("DELETE FROM {to}.{table}"));
            run(&format!("INSERT INTO {to}.{table} SELECT * FROM {from}.{table}"));
        }
        if to == "main" {
            run("DELETE FROM search WHERE rowid NOT IN (SELECT id FROM entries)");
        }
        run("COMMIT");
    }
}
