name: Test and package
on: [push, pull_request]
permissions:
  contents: read

jobs:
  judges:
    runs-on: ubuntu-latest
    container: rust:1-trixie
    steps:
      - uses: actions/checkout@v4
      - run: rustup component add clippy rustfmt
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: .ci/run

  licences:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: EmbarkStudios/cargo-deny-action@v2
        with: { command: check licenses bans sources }

  package:
    strategy:
      fail-fast: false
      matrix: { os: [ubuntu-latest, windows-latest, macos-latest] }
    runs-on: ${{ matrix.os }}
    defaults: { run: { shell: bash } }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: scripts/package
      # The end-to-end tests need Debian's tools, so the other systems run the crates' own tests.
      - run: cargo test --locked --workspace --exclude petschaft-fuzz --exclude petschaft-tests --exclude petschaft-desktop
      - uses: actions/upload-artifact@v4
        with:
          name: petschaft-${{ matrix.os }}
          path: |
            target/release/bundle/deb/*.deb
            target/release/bundle/nsis/*.exe
            target/release/bundle/dmg/*.dmg
