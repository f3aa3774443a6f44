// A link's fragment is "#pensio=", the format version, a dot, and the saved plan, deflated and in base64url.
// The deflate stream ends in a checksum, so a link that was cut or changed on its way is refused.
import { MAX_JSON_BYTES, readBounded, TooLarge } from "../../shared/bounded-json.js";
import { FORMAT_VERSION, NewerFormat, type SavedPlan } from "./saved-plan.js";

export async function toFragment(plan: SavedPlan): Promise<string> {
  const deflated = new Blob([JSON.stringify(plan)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#pensio=${FORMAT_VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The saved plan's JSON text. */
export async function fromFragment(fragment: string): Promise<string> {
  if (fragment.length > MAX_JSON_BYTES) throw new TooLarge(`it is longer than ${MAX_JSON_BYTES} characters`);
  const [, version, payload] = /^#pensio=(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > FORMAT_VERSION) throw new NewerFormat();
  try {
    if (Number(version) !== FORMAT_VERSION || !payload) throw new Error("No version or no content.");
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
      char.charCodeAt(0),
    );
    return await readBounded(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
  } catch (cause) {
    throw cause instanceof TooLarge ? cause : new Error("The link was cut short or changed.", { cause });
  }
}
