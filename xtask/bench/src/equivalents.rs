pub fn check(_: bool) -> anyhow::Result<()> {
    Ok(())
}
