// One step of a backblaze-b2 scenario: `steps.js STEP [ARGUMENT]`.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const B2 = require("backblaze-b2");

const BUCKET = process.env.B2_TEST_BUCKET ?? "bucket";
// Small, so that listings take several pages.
const PAGE = 5;

/** @typedef {{ fileId: string, fileName: string }} File */

/** @param {string} name */
function variable(name) {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set`);
  return value;
}

async function logIn() {
  const b2 = new B2({
    applicationKeyId: variable("B2_APPLICATION_KEY_ID"),
    applicationKey: variable("B2_APPLICATION_KEY"),
  });
  const url = `${variable("B2_ENVIRONMENT")}/b2api/v2/b2_authorize_account`;
  const { data: account } = await b2.authorize({ axiosOverride: { url } });
  return { b2, account };
}

async function openBucket() {
  const { b2, account } = await logIn();
  const { data } = await b2.getBucket({ bucketName: BUCKET });
  /** @type {string} */
  const bucketId = data.buckets[0].bucketId;
  return { b2, account, bucketId };
}

/**
 * @param {B2} b2
 * @param {string} bucketId
 * @returns {AsyncGenerator<File>}
 */
async function* files(b2, bucketId) {
  for (let startFileName = ""; startFileName !== null; ) {
    const query = { bucketId, startFileName, maxFileCount: PAGE, prefix: "", delimiter: "" };
    const { data } = await b2.listFileNames(query);
    yield* data.files;
    startFileName = data.nextFileName;
  }
}

/**
 * @param {string} folder
 * @param {(b2: B2, file: File, bucketId: string) => Promise<{ data: Buffer }>} download
 */
async function downloadAll(folder, download) {
  const { b2, bucketId } = await openBucket();
  for await (const file of files(b2, bucketId)) {
    const target = path.join(folder, file.fileName);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, (await download(b2, file, bucketId)).data);
  }
}

/** @type {Record<string, (argument: string) => Promise<void>>} */
const STEPS = {
  async version() {
    console.log(require("backblaze-b2/package.json").version);
  },

  async "set-up"() {
    const { b2 } = await logIn();
    await b2.createBucket({ bucketName: BUCKET, bucketType: "allPrivate" });
  },

  async "upload-tree"(folder) {
    const { b2, bucketId } = await openBucket();
    const { uploadUrl, authorizationToken } = (await b2.getUploadUrl({ bucketId })).data;
    for (const fileName of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      const source = path.join(folder, fileName);
      if (fs.statSync(source).isDirectory()) continue;
      const data = fs.readFileSync(source);
      await b2.uploadFile({ uploadUrl, uploadAuthToken: authorizationToken, fileName, data });
    }
  },

  /** Prints the numbers of the parts, as they are listed before the finish. */
  async "upload-parts"(fileName) {
    const { b2, account, bucketId } = await openBucket();
    const { fileId } = (await b2.startLargeFile({ bucketId, fileName })).data;
    const [content, size] = [fs.readFileSync(fileName), account.recommendedPartSize];
    const parts = Array.from({ length: Math.ceil(content.length / size) }, async (_, index) => {
      const { uploadUrl, authorizationToken } = (await b2.getUploadPartUrl({ fileId })).data;
      const data = content.subarray(index * size, (index + 1) * size);
      const part = { uploadUrl, uploadAuthToken: authorizationToken, partNumber: index + 1, data };
      return (await b2.uploadPart(part)).data.contentSha1;
    });
    const partSha1Array = await Promise.all(parts);
    for (const part of (await b2.listParts({ fileId })).data.parts) console.log(part.partNumber);
    await b2.finishLargeFile({ fileId, partSha1Array });
  },

  "download-by-name": (folder) =>
    downloadAll(folder, (b2, { fileName }) =>
      b2.downloadFileByName({ bucketName: BUCKET, fileName, responseType: "arraybuffer" }),
    ),

  "download-by-id": (folder) =>
    downloadAll(folder, (b2, { fileId }) =>
      b2.downloadFileById({ fileId, responseType: "arraybuffer" }),
    ),

  "download-shared": (folder) =>
    downloadAll(folder, async (b2, { fileName }, bucketId) => {
      const scope = { bucketId, fileNamePrefix: fileName, validDurationInSeconds: 60 };
      const { authorizationToken } = (await b2.getDownloadAuthorization(scope)).data;
      return b2.downloadFileByName({
        bucketName: BUCKET,
        fileName,
        responseType: "arraybuffer",
        axiosOverride: { headers: { Authorization: authorizationToken } },
      });
    }),

  /** Hides every file, then deletes each page of versions before it asks for the next. */
  async "tear-down"() {
    const { b2, bucketId } = await openBucket();
    for await (const { fileName } of files(b2, bucketId)) await b2.hideFile({ bucketId, fileName });
    let start = { startFileName: "", startFileId: /** @type {any} */ (undefined) };
    while (start.startFileName !== null) {
      const { data } = await b2.listFileVersions({ bucketId, maxFileCount: PAGE, ...start });
      for (const version of data.files) await b2.deleteFileVersion(version);
      start = { startFileName: data.nextFileName, startFileId: data.nextFileId };
    }
    await b2.deleteBucket({ bucketId });
  },
};

STEPS[process.argv[2]](process.argv[3]).catch((error) => {
  // The whole of an axios error would show the request's token.
  console.error(error.message, String(JSON.stringify(error.response?.data)));
  process.exitCode = 1;
});
