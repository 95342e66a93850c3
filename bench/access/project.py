"""Django's admin site with its default settings. Takes manage.py's commands, `populate USER PASSWORD` and `tables`."""

import json
import os
import sqlite3
import sys

import django
from django.conf import settings
from django.core.management import call_command, execute_from_command_line

CONTRIB = ["admin", "auth", "contenttypes", "sessions", "messages", "staticfiles", "sites", "redirects", "flatpages"]

settings.configure(
    DEBUG=True,
    SECRET_KEY=os.environ["DATABASE"],
    ROOT_URLCONF=__name__,
    SITE_ID=1,
    STATIC_URL="/static/",
    STATICFILES_DIRS=[("admin/js/vendor/jquery", os.environ["JQUERY"])],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["DATABASE"]}},
    INSTALLED_APPS=[f"django.contrib.{name}" for name in CONTRIB],
    MIDDLEWARE=[
        "django.middleware.security.SecurityMiddleware",
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
        "django.middleware.clickjacking.XFrameOptionsMiddleware",
    ],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "APP_DIRS": True,
            "OPTIONS": {
                "context_processors": [
                    "django.template.context_processors.request",
                    "django.contrib.auth.context_processors.auth",
                    "django.contrib.messages.context_processors.messages",
                ]
            },
        }
    ],
)
django.setup()

# These can be imported only once Django is set up.
from django.contrib import admin
from django.contrib.auth.models import Group, User
from django.contrib.redirects.models import Redirect
from django.urls import path

urlpatterns = [path("admin/", admin.site.urls)]


def populate(name: str, password: str) -> None:
    call_command("migrate", verbosity=0)
    User.objects.create_superuser(name, f"{name}@example.com", password)
    editors = Group.objects.create(name="Editors")
    for other in ["ada", "grace"]:
        User.objects.create_user(other).groups.add(editors)
    Redirect.objects.create(site_id=1, old_path="/old/", new_path="/new/")


def print_tables() -> None:
    database = sqlite3.connect(os.environ["DATABASE"])
    database.row_factory = sqlite3.Row
    names = [row["name"] for row in database.execute("select name from sqlite_master where type = 'table'")]
    print(json.dumps({name: [dict(row) for row in database.execute(f'select * from "{name}"')] for name in names}))


if sys.argv[1] == "populate":
    populate(*sys.argv[2:])
elif sys.argv[1] == "tables":
    print_tables()
else:
    execute_from_command_line(sys.argv)
