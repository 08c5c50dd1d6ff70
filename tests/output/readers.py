"""Reads reports back, with other libraries than those that wrote them."""

import csv
import io
import json
import zipfile
from html import unescape
from xml.etree import ElementTree

import openpyxl
from pypdf import PdfReader

from checker.output import render


def csv_rows(text, delimiter=","):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff")), delimiter=delimiter))


def workbook(report):
    return openpyxl.load_workbook(io.BytesIO(report))


def bcf_files(report):
    with zipfile.ZipFile(io.BytesIO(report)) as archive:
        return {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}


def readable(outcome, format, lang="en", **options):
    """A report's words, on one line."""
    report = render(outcome, format, lang, **options)
    if format == "pdf":
        report = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(report)).pages)
    elif format == "xlsx":
        report = " ".join(str(cell) for sheet in workbook(report) for row in sheet.values for cell in row)
    elif format == "bcf":
        report = " ".join(text for root in bcf_files(report).values() for text in root.itertext())
    elif format == "json":
        report = json.dumps(json.loads(report), ensure_ascii=False)
    elif format in ("html", "junit"):
        report = unescape(report)
    return " ".join(report.split())
