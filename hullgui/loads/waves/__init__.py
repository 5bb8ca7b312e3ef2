"""Wave loads in irregular seas, over a voyage and over a lifetime."""
