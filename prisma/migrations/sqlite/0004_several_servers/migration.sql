-- CreateTable
CREATE TABLE "SetupCode" (
    "hash" TEXT NOT NULL PRIMARY KEY
);

-- CreateTable
CREATE TABLE "LogHead" (
    "documentId" TEXT NOT NULL PRIMARY KEY,
    "revision" INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT "LogHead_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Job" (
    "number" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "id" TEXT NOT NULL,
    "boardId" TEXT NOT NULL,
    "info" TEXT NOT NULL,
    "remakes" BOOLEAN NOT NULL,
    "cancelled" BOOLEAN NOT NULL DEFAULT false,
    "status" TEXT NOT NULL,
    "hasEnded" BOOLEAN NOT NULL DEFAULT false,
    "seenAt" DATETIME NOT NULL,
    CONSTRAINT "Job_boardId_fkey" FOREIGN KEY ("boardId") REFERENCES "Board" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PublicationAddress" (
    "tokenHash" TEXT NOT NULL PRIMARY KEY,
    "boardId" TEXT NOT NULL,
    CONSTRAINT "PublicationAddress_boardId_fkey" FOREIGN KEY ("boardId") REFERENCES "Publication" ("boardId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Dataset" (
    "boardId" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "claims" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("boardId", "id"),
    CONSTRAINT "Dataset_boardId_fkey" FOREIGN KEY ("boardId") REFERENCES "Board" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Dataset_id_fkey" FOREIGN KEY ("id") REFERENCES "Blob" ("hash") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "new_Dataset" ("boardId", "createdAt", "id", "name", "summary") SELECT "boardId", "createdAt", "id", "name", "summary" FROM "Dataset";
DROP TABLE "Dataset";
ALTER TABLE "new_Dataset" RENAME TO "Dataset";
CREATE INDEX "Dataset_id_idx" ON "Dataset"("id");
CREATE TABLE "new_Document" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "boardId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "formatVersion" INTEGER NOT NULL,
    "snapshotRevision" INTEGER NOT NULL DEFAULT 0,
    "snapshot" BLOB NOT NULL,
    CONSTRAINT "Document_boardId_fkey" FOREIGN KEY ("boardId") REFERENCES "Board" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Document" ("boardId", "formatVersion", "id", "name", "snapshot") SELECT "boardId", "formatVersion", "id", "name", "snapshot" FROM "Document";
DROP TABLE "Document";
ALTER TABLE "new_Document" RENAME TO "Document";
CREATE UNIQUE INDEX "Document_boardId_name_key" ON "Document"("boardId", "name");
CREATE TABLE "new_DocumentUpdate" (
    "documentId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "note" TEXT,
    "data" BLOB NOT NULL,

    PRIMARY KEY ("documentId", "revision"),
    CONSTRAINT "DocumentUpdate_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "Document" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_DocumentUpdate" ("data", "documentId", "revision")
SELECT "data", "documentId", ROW_NUMBER() OVER (PARTITION BY "documentId" ORDER BY "id") FROM "DocumentUpdate";
INSERT INTO "LogHead" ("documentId", "revision")
SELECT "id", (SELECT COUNT(*) FROM "DocumentUpdate" WHERE "documentId" = "Document"."id") FROM "Document";
DROP TABLE "DocumentUpdate";
ALTER TABLE "new_DocumentUpdate" RENAME TO "DocumentUpdate";
CREATE TABLE "new_Publication" (
    "boardId" TEXT NOT NULL PRIMARY KEY,
    "salt" TEXT NOT NULL,
    "passwordHash" TEXT,
    "expiresAt" DATETIME,
    "storyHash" TEXT NOT NULL,
    "previewHash" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "publishedBy" TEXT NOT NULL,
    "publishedAt" DATETIME NOT NULL,
    CONSTRAINT "Publication_boardId_fkey" FOREIGN KEY ("boardId") REFERENCES "Board" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Publication_storyHash_fkey" FOREIGN KEY ("storyHash") REFERENCES "Blob" ("hash") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "Publication_previewHash_fkey" FOREIGN KEY ("previewHash") REFERENCES "Blob" ("hash") ON DELETE RESTRICT ON UPDATE CASCADE
);
INSERT INTO "new_Publication" ("boardId", "digest", "expiresAt", "passwordHash", "previewHash", "publishedAt", "publishedBy", "storyHash", "salt") SELECT "boardId", "digest", "expiresAt", "passwordHash", "previewHash", "publishedAt", "publishedBy", "storyHash", hex(randomblob(24)) FROM "Publication";
-- The tokens are hashed in this same transaction, by server/db/migrations.ts.
INSERT INTO "PublicationAddress" ("tokenHash", "boardId") SELECT "token", "boardId" FROM "Publication";
DROP TABLE "Publication";
ALTER TABLE "new_Publication" RENAME TO "Publication";
CREATE INDEX "Publication_storyHash_idx" ON "Publication"("storyHash");
CREATE INDEX "Publication_previewHash_idx" ON "Publication"("previewHash");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE UNIQUE INDEX "Job_id_key" ON "Job"("id");

-- CreateIndex
CREATE INDEX "Job_boardId_hasEnded_idx" ON "Job"("boardId", "hasEnded");

-- CreateIndex
CREATE INDEX "PublicationAddress_boardId_idx" ON "PublicationAddress"("boardId");
