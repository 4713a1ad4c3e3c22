import { run } from './shell'

const TITLE = 'Export'

async function withXdotool(path: string): Promise<void> {
  const xdotool = async (...args: string[]) => (await run('.', ['timeout', '120', 'xdotool', ...args])).stdout.trim()
  const dialog = await xdotool('search', '--sync', '--onlyvisible', '--name', `^${TITLE}$`)
  await xdotool('windowfocus', '--sync', dialog)
  await xdotool('key', 'ctrl+a')
  await xdotool('type', '--delay', '40', path)
  await xdotool('key', 'Return')
}

async function withPowerShell(path: string): Promise<void> {
  const script = `$shell = New-Object -ComObject WScript.Shell
    foreach ($try in 1..240) { if ($shell.AppActivate('${TITLE}')) { break }; Start-Sleep -Milliseconds 500 }
    Start-Sleep -Seconds 2
    $shell.SendKeys($env:KEYS)`
  const KEYS = `${path.replace(/[+^%~(){}[\]]/g, '{$&}')}{ENTER}`
  await run('.', ['powershell', '-NoProfile', '-Command', script], { KEYS })
}

/** A slash typed in the name opens Go to folder, which takes the file's name as well. */
async function withAppleScript(path: string): Promise<void> {
  const script = `on run {target}
    tell application "System Events" to tell process "Binario"
      set frontmost to true
      repeat 240 times
        if exists sheet 1 of window 1 then exit repeat
        delay 0.5
      end repeat
      repeat with typed in {"/", text 2 thru -1 of target, return, return}
        delay 2
        keystroke (contents of typed)
      end repeat
    end tell
  end run`
  await run('.', ['osascript', '-e', script, path])
}

/** The fuses keep a test out of a package's main process, so it types in the system's own dialog as a user would. */
export function answerSaveDialog(path: string): Promise<void> {
  if (process.platform === 'win32') return withPowerShell(path)
  return process.platform === 'darwin' ? withAppleScript(path) : withXdotool(path)
}
