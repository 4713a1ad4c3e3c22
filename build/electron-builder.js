import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const FIRST_WITH_FILE_PROTOCOL_FUSE = 29

// A runtime that Electron's own variable names is packed in place of a download.
const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined
const electronVersion = electronDist && readFileSync(join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '')
const hasFileProtocolFuse = !electronVersion || Number.parseInt(electronVersion) >= FIRST_WITH_FILE_PROTOCOL_FUSE

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.binario.desktop',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build/icons' },
  electronDist,
  electronVersion,
  electronLanguages: ['it', 'en', 'en-US', 'en-GB'],

  // The bundles hold their dependencies already.
  files: ['dist/main/**', 'dist/binario.*', 'LICENSE', 'assets/fonts/LICENSE', '!node_modules/**'],
  npmRebuild: false,

  // Binario makes no network call, so it has no updater and no update feed.
  publish: null,

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    { ext: 'binario', name: 'Binario.Project', description: 'Binario', mimeType: 'application/x-binario' },
  ],

  win: { target: ['nsis', 'msi', 'portable', 'zip'] },
  nsis: {
    artifactName: '${productName}-${version}-setup.${ext}',
    include: 'build/installer.nsh',
    oneClick: true,
    perMachine: false,
    packElevateHelper: false,
    differentialPackage: false,
    installerLanguages: ['it_IT', 'en_US'],
  },
  // For an IT department: it installs under Program Files, from where AppLocker's default rules let programs run.
  msi: {
    artifactName: '${productName}-${version}-all-users.${ext}',
    perMachine: true,
    runAfterFinish: false,
    warningsAsErrors: false,
  },
  portable: {
    artifactName: '${productName}-${version}-portable.${ext}',
    // A folder for each start, or a second one would delete the files of the first. electron-builder's documentation
    // gives `false` for this, but its NsisTarget takes `false` as the default, one folder for each build.
    unpackDirName: true,
  },

  linux: {
    target: ['deb', 'AppImage', 'zip'],
    // `binario` is the command line.
    executableName: 'binario-desktop',
    // The window is matched to its launcher and icon by `desktopName` in package.json.
    syncDesktopName: true,
    category: 'Science;Engineering',
    maintainer: 'The Binario contributors',
  },
  // By default its launcher always turns the sandbox off. Now only the AppImage's own test does, where it cannot work.
  appImage: { executableArgs: [] },
  // A deb must name a home page. The release workflow gives the repository's address.
  extraMetadata: { homepage: process.env.BINARIO_HOMEPAGE ?? 'file:///opt/Binario' },

  mac: { target: { target: 'dmg', arch: ['arm64', 'x64'] }, category: 'public.app-category.productivity' },
  dmg: { writeUpdateInfo: false },
}
