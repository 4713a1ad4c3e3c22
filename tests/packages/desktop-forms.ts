import { chmodSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { run } from './shell'

export interface Form {
  /** The end of the package's file name. */
  file: RegExp
  platform: NodeJS.Platform
  /** It changes the machine, so it is tried only on one that is thrown away afterwards. */
  installs?: boolean
  /** Sets it up as a user would, and gives the program to start. */
  setUp(file: string, folder: string): Promise<string>
}

export const FORMS: Form[] = [
  {
    file: /-linux-.*\.zip$/,
    platform: 'linux',
    async setUp(file, folder) {
      await run(folder, ['unzip', '-q', file, '-d', 'Binario già pronto'])
      return join(folder, 'Binario già pronto/binario-desktop')
    },
  },
  {
    file: /\.AppImage$/,
    platform: 'linux',
    async setUp(file) {
      chmodSync(file, 0o755)
      return file
    },
  },
  {
    file: /\.deb$/,
    platform: 'linux',
    installs: true,
    async setUp(file, folder) {
      await run(folder, ['sudo', 'apt-get', 'install', '-y', file])
      return '/usr/bin/binario-desktop'
    },
  },
  {
    file: /-win-.*\.zip$/,
    platform: 'win32',
    async setUp(file, folder) {
      await run(folder, [join(process.env.SystemRoot!, 'System32/tar.exe'), '-xf', file])
      return join(folder, 'Binario.exe')
    },
  },
  { file: /-portable\.exe$/, platform: 'win32', setUp: async (file) => file },
  {
    file: /-setup\.exe$/,
    platform: 'win32',
    installs: true,
    async setUp(file, folder) {
      await run(folder, [file, '/S'])
      return join(process.env.LOCALAPPDATA!, 'Programs/binario/Binario.exe')
    },
  },
  {
    file: /\.msi$/,
    platform: 'win32',
    installs: true,
    async setUp(file, folder) {
      await run(folder, ['msiexec', '/i', file, '/qn'])
      return join(process.env.ProgramFiles!, 'Binario/Binario.exe')
    },
  },
  {
    file: /\.dmg$/,
    platform: 'darwin',
    async setUp(file, folder) {
      const volume = join(folder, 'volume')
      await run(folder, ['hdiutil', 'attach', file, '-nobrowse', '-mountpoint', volume])
      onTestFinished(async () => void (await run('.', ['hdiutil', 'detach', volume, '-force'])))
      return join(
        volume,
        readdirSync(volume).find((name) => name.endsWith('.app'))!,
        'Contents/MacOS/Binario',
      )
    },
  },
]
