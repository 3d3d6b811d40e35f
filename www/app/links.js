// A document packed into the page's address, in the fragment, which browsers never send to a server.
import { decode, encode } from "../engine/assets.js";
import { read } from "./documents.js";
import { demand } from "./fields.js";
import { t } from "./i18n.js";
import { LIMITS } from "./limits.js";

/** A link only packs a document, which has its own version. */
const LINK_VERSION = 1;

/**
 * @param {string} json
 * @returns {Promise<string>}
 */
export async function writeLink(json, page = location.href.split("#")[0]) {
  const stream = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const packed = encode(new Uint8Array(await new Response(stream).arrayBuffer()));
  const fragment = `v${LINK_VERSION}.${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  // Chat apps take a closing dash or underscore for punctuation, and leave it out of the link.
  if (/[-_]$/.test(fragment)) return writeLink(`${json} `, page);
  return `${page}#${fragment}`;
}

/** @param {string} fragment */
export async function readLink(fragment) {
  if (fragment.length > LIMITS.link) throw new Error(t("linkTooLong", LIMITS.link));
  const [, version, body] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > LINK_VERSION) throw new Error(t("newer"));
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      demand(size <= LIMITS.file);
      output.enqueue(chunk);
    },
  });
  const unpack = async () => {
    const packed = new Blob([decode(body.replaceAll("-", "+").replaceAll("_", "/"))]);
    return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).text();
  };
  return read(await unpack().catch(() => ""));
}
