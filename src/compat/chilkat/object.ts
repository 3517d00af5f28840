// What every Chilkat class has: the log of the last call, and the properties around it.
import { systemCall } from '../../encoding/io/file-stream.js';
import { check } from '../../runtime/arguments.js';
import { Printable } from '../../runtime/printable.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { VERSION } from '../../runtime/version.js';
import { explaining } from '../core.js';
import { asHtml, asText, asXml, failCall, Refusal, type Log } from './log.js';
import { outParameter, type CkString } from './string.js';

function writeFile(path: string, text: string, flag: 'w' | 'a'): void {
  systemCall(`writing ${path}`, (files) => files.writeFileSync(path, text, { flag }));
}

/** The members that {@link CkDh} shares with Chilkat's other classes. */
export abstract class CkObject extends Printable {
  /** A file to which each method appends its log, or `''` for none. */
  DebugLogFilePath = '';
  /** Whether the last method succeeded. Reading or writing another property leaves it alone. */
  LastMethodSuccess = false;
  /** Has no effect: JavaScript strings are Unicode. */
  Utf8 = false;
  /** Adds the version, and the time that the call took, to each log. */
  VerboseLogging = false;

  #log: Log | null = null;

  /**
   * @internal The body of every method: runs `work`, and logs `facts` with the outcome.
   * Returns null if `work` refuses or gives up.
   */
  protected call<T>(method: string, facts: Log['entries'], work: () => T): T | null {
    const entries = { ...facts };
    const start = Date.now();
    let result: T | null = null;
    try {
      result = explaining(work, failCall);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      entries.error = thrown.message;
    }
    if (this.VerboseLogging) {
      entries.version = VERSION;
      entries.elapsedMs = Date.now() - start;
    }
    this.LastMethodSuccess = result !== null;
    this.#log = { method, entries, succeeded: this.LastMethodSuccess };
    if (this.DebugLogFilePath) {
      explaining(
        () => writeFile(this.DebugLogFilePath, this.LastErrorText, 'a'),
        (reason) => void (entries.debugLogError = reason),
      );
    }
    return result;
  }

  /** Writes {@link LastErrorXml} to a file. The log stays as it was, unless this fails. */
  SaveLastError(path: string): boolean {
    check('SaveLastError').string({ path });
    const saved = this.#log;
    const written = this.call('SaveLastError', { path }, () => writeFile(path, asXml(saved), 'w'));
    if (written !== null) this.#log = saved;
    return written !== null;
  }

  /** Returns true: nothing is locked. The code is not logged. */
  UnlockComponent(_unlockCode?: Nullable<string>): boolean {
    return this.call('UnlockComponent', {}, () => true) !== null;
  }

  /** The log of the last method, whether or not it failed. It holds no secret. */
  get LastErrorText(): string {
    return asText(this.#log);
  }

  /** {@link LastErrorText} as an HTML element. */
  get LastErrorHtml(): string {
    return asHtml(this.#log);
  }

  /** {@link LastErrorText} as an XML document. */
  get LastErrorXml(): string {
    return asXml(this.#log);
  }

  /** modp's version. */
  get Version(): string {
    return VERSION;
  }

  /** Fills `outStr` with {@link LastErrorText}. */
  get_LastErrorText(outStr: CkString): void {
    outParameter('get_LastErrorText', outStr).setString(this.LastErrorText);
  }

  /** Returns {@link LastErrorText}. */
  lastErrorText(): string {
    return this.LastErrorText;
  }

  /** Fills `outStr` with {@link LastErrorHtml}. */
  get_LastErrorHtml(outStr: CkString): void {
    outParameter('get_LastErrorHtml', outStr).setString(this.LastErrorHtml);
  }

  /** Returns {@link LastErrorHtml}. */
  lastErrorHtml(): string {
    return this.LastErrorHtml;
  }

  /** Fills `outStr` with {@link LastErrorXml}. */
  get_LastErrorXml(outStr: CkString): void {
    outParameter('get_LastErrorXml', outStr).setString(this.LastErrorXml);
  }

  /** Returns {@link LastErrorXml}. */
  lastErrorXml(): string {
    return this.LastErrorXml;
  }

  /** Fills `outStr` with {@link Version}. */
  get_Version(outStr: CkString): void {
    outParameter('get_Version', outStr).setString(this.Version);
  }

  /** Returns {@link Version}. */
  version(): string {
    return this.Version;
  }

  /** Fills `outStr` with {@link DebugLogFilePath}. */
  get_DebugLogFilePath(outStr: CkString): void {
    outParameter('get_DebugLogFilePath', outStr).setString(this.DebugLogFilePath);
  }

  /** Returns {@link DebugLogFilePath}. */
  debugLogFilePath(): string {
    return this.DebugLogFilePath;
  }

  /** Sets {@link DebugLogFilePath}. Null is the same as `''`. */
  put_DebugLogFilePath(newVal: Nullable<string>): void {
    check('put_DebugLogFilePath').optional.string({ newVal });
    this.DebugLogFilePath = newVal ?? '';
  }

  /** Returns {@link LastMethodSuccess}. */
  get_LastMethodSuccess(): boolean {
    return this.LastMethodSuccess;
  }

  /** Sets {@link LastMethodSuccess}. */
  put_LastMethodSuccess(newVal: Flag): void {
    check('put_LastMethodSuccess').flag({ newVal });
    this.LastMethodSuccess = Boolean(newVal);
  }

  /** Returns {@link Utf8}. */
  get_Utf8(): boolean {
    return this.Utf8;
  }

  /** Sets {@link Utf8}. */
  put_Utf8(newVal: Flag): void {
    check('put_Utf8').flag({ newVal });
    this.Utf8 = Boolean(newVal);
  }

  /** Returns {@link VerboseLogging}. */
  get_VerboseLogging(): boolean {
    return this.VerboseLogging;
  }

  /** Sets {@link VerboseLogging}. */
  put_VerboseLogging(newVal: Flag): void {
    check('put_VerboseLogging').flag({ newVal });
    this.VerboseLogging = Boolean(newVal);
  }
}
