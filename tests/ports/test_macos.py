"""What can be read off the macOS builds without a Mac. Mach-O headers are little-endian, and signatures big-endian."""
import hashlib
import os
import re
import struct

SYSTEMS = ["osx"]

PROCESSORS = {"osx-x64": 0x01000007, "osx-arm64": 0x0100000C}
CODE_SIGNATURE, BUILD_VERSION = 0x1D, 0x32
SHA256 = 2


def binaries(download):
    return [path.read_bytes() for path in [download.executable, *download.folder.glob("*.dylib")]]


def load_command(binary, wanted):
    """The first two numbers of a load command."""
    offset = 32
    for _ in range(struct.unpack_from("<I", binary, 16)[0]):
        command, size, first, second = struct.unpack_from("<4I", binary, offset)
        if command == wanted:
            return first, second
        offset += size
    raise AssertionError(f"there is no load command {wanted:#x}")


def code_directories(signature):
    for index in range(struct.unpack_from(">I", signature, 8)[0]):
        blob = signature[struct.unpack_from(">I", signature, 16 + 8 * index)[0]:]
        if blob.startswith(bytes.fromhex("fade0c02")):
            yield blob


def test_all_is_for_the_processor_and_the_system_that_the_wheel_names(download, platform):
    assert os.access(download.executable, os.X_OK)
    promised = int(re.search(r"macosx_(\d+)_0", download.wheel.name)[1])
    for binary in binaries(download):
        assert struct.unpack_from("<2I", binary) == (0xFEEDFACF, PROCESSORS[platform])
        _, oldest_system = load_command(binary, BUILD_VERSION)
        assert oldest_system <= promised << 16


def test_every_page_is_signed(download):
    """Apple's ARM chips run nothing else."""
    for binary in binaries(download):
        start, size = load_command(binary, CODE_SIGNATURE)
        [directory] = [blob for blob in code_directories(binary[start:start + size]) if blob[37] == SHA256]
        hashes_start, _, _, pages, signed_length = struct.unpack_from(">5I", directory, 16)
        page_size = 1 << directory[39]
        assert signed_length == start
        code = binary[:start]
        hashes = b"".join(hashlib.sha256(code[at:at + page_size]).digest() for at in range(0, start, page_size))
        assert directory[hashes_start:hashes_start + 32 * pages] == hashes
