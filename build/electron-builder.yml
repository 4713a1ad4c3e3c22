appId: app.binario.desktop
productName: Binario
copyright: The Binario contributors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

# A deb must name a home page. The release workflow puts the repository's address here.
extraMetadata:
  homepage: file:///opt/Binario

directories:
  output: release
  buildResources: build/icons

# The bundles hold their dependencies already.
files:
  - dist/main/**
  - dist/binario.html
  - dist/binario.licenses.md
  - assets/fonts/LICENSE
  - LICENSE
  - '!node_modules/**'
npmRebuild: false
electronLanguages: [it, en, en-US, en-GB]

# Binario makes no network call, so it has no updater and no update feed.
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: binario
    name: Binario.Project
    description: Binario
    mimeType: application/x-binario
    role: Editor

win:
  target: [nsis, portable]
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
  installerLanguages: [it_IT, en_US]
portable:
  artifactName: ${productName}-${version}-portable.${ext}

linux:
  target: [AppImage, deb]
  # `binario` is the command line.
  executableName: binario-desktop
  category: Science;Engineering
  maintainer: The Binario contributors

mac:
  target: dmg
  category: public.app-category.productivity
dmg:
  writeUpdateInfo: false
