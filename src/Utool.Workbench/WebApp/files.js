// Files that the user picks or drops. They go to the host as bytes, which knows their encodings.
import { make, notify } from "./dom.js";
import { HostError } from "./host.js";
import { openTab } from "./tabs.js";

/** @import { Upload } from "./types.js" */

const PROFILE_TABLE = /^(relations|item|parse|result)(\.gz)?$/i;
const MOST_MEGABYTES = 180;

/**
 * @param {{multiple?: boolean, webkitdirectory?: boolean}} kind
 * @returns {Promise<File[]>}
 */
export const pick = (kind) => new Promise((resolve) => {
  const chooser = make("input", { type: "file", ...kind });
  chooser.onchange = chooser.oncancel = () => resolve([...chooser.files ?? []]);
  chooser.click();
});

/**
 * @param {File} file
 * @returns {Promise<{name: string, data: string}>}
 */
const encode = (file) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve({ name: file.name, data: `${reader.result}`.split(";base64,")[1] ?? "" });
  reader.onerror = () => reject(new HostError({ message: `cannot read ${file.name}: ${reader.error?.message}` }));
  reader.readAsDataURL(file);
});

/**
 * @param {string} name
 * @param {File[]} files
 * @param {string | null} codec
 * @returns {Promise<{upload: Upload}>}
 */
export async function upload(name, files, codec = null) {
  if (files.reduce((sum, file) => sum + file.size, 0) > MOST_MEGABYTES << 20) {
    throw new HostError({ message: `${name} is larger than ${MOST_MEGABYTES} MB; utool batch reads any size.` });
  }
  return { upload: { name, codec, files: await Promise.all(files.map(encode)) } };
}

/**
 * @param {string} name
 * @param {File[]} files
 */
function openProfile(name, files) {
  // Of a table that is there both plain and gzipped, the host takes the first.
  const tables = files.filter((file) => PROFILE_TABLE.test(file.name))
    .sort((one, other) => other.lastModified - one.lastModified);
  if (tables.length > 1) openTab("open", upload(name, tables));
  else notify(`${name} is no profile: that is a folder with the files relations, item, parse and result.`);
}

/** @param {File[]} files */
async function openFiles(files) {
  if (files.some(({ name }) => name === "relations")) openProfile("profile", files);
  else for (const file of files) await openTab("open", upload(file.name, [file]));
}

export const chooseFiles = async () => openFiles(await pick({ multiple: true }));

export async function chooseProfile() {
  const files = await pick({ webkitdirectory: true });
  const own = files.filter((file) => file.webkitRelativePath.split("/").length === 2);
  if (files.length > 0) openProfile(files[0].webkitRelativePath.split("/")[0], own);
}

/** @param {FileSystemDirectoryEntry} folder */
async function openFolder(folder) {
  const reader = folder.createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const read = () => new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
  const entries = [];
  for (let some; (some = await read()).length > 0;) entries.push(...some);
  const tables =
    /** @type {FileSystemFileEntry[]} */ (entries.filter((entry) => entry.isFile && PROFILE_TABLE.test(entry.name)));
  openProfile(folder.name,
    await Promise.all(tables.map((entry) => new Promise((resolve, reject) => entry.file(resolve, reject)))));
}

/** The sentence that ACE prints above its MRSs. @param {string} text */
export const sentenceIn = (text) => /^SENT: *(.*)/m.exec(text)?.[1];

/** @param {string} text */
export function openText(text) {
  const name = sentenceIn(text) || (text ? "Pasted" : "Untitled");
  return openTab("new", { tab: { name, text } });
}

/** @param {Event} event */
export const isTyping = ({ target }) =>
  target instanceof Element && target.matches("textarea, select, input:not([type=checkbox])");

/**
 * @param {Event} event
 * @param {DataTransfer | null} data
 */
function receive(event, data) {
  if (!data || (data.files.length === 0 && isTyping(event))) return;
  event.preventDefault();
  const folders = [...data.items].map((item) => item.webkitGetAsEntry()).filter((entry) => entry?.isDirectory);
  if (folders.length > 0) /** @type {FileSystemDirectoryEntry[]} */ (folders).forEach(openFolder);
  else if (data.files.length > 0) openFiles([...data.files]);
  else if (data.getData("text").trim()) openText(data.getData("text"));
}

document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => receive(event, event.dataTransfer);
document.onpaste = (event) => receive(event, event.clipboardData);
